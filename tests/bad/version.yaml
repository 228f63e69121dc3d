gumcheck: 2
news: 1
