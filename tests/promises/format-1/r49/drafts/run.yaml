title: A synthetic draft that takes both works from the hot run
changes:
  - {amend: run_work, run: hot}
