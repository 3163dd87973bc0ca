from etrier.cli.main import main

main()
