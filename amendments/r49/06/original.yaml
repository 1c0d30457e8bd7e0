title: The 06 series of amendments to UN R49
id: r49/06/s0
in_force: 2013-01-27
names: [R49 Rev.6]
held: "yes"
reason: Held up to eq. 17, and its limits.
