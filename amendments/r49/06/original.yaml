title: The 06 series of amendments to UN R49
id: r49/06/s0
in_force: 2013-01-27
names: [R49 Rev.6]
held: "yes"
reason: We have seen its official text up to eq. 17 of Annex 4, and its limits.
