# The fixed words of every document.

document-page = Page { $page } of { $pages }
document-equation = Equation
document-table = Table
document-figure = Figure
