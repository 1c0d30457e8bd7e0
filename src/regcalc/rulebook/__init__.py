"""The law as data: its files, its versions, and the consolidated text of each."""
