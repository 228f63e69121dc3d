fn main() -> std::process::ExitCode {
    gumcheck::__main()
}
