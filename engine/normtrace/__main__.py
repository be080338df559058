from normtrace.cli.main import main

raise SystemExit(main())
