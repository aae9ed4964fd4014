from xlgen.cli import main

main()
