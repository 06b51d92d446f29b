from shaftfit.cli import main

main()
