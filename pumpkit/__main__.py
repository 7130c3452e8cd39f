from pumpkit.cli.app import main

main()
