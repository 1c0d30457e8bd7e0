title: The 07 series of amendments to UN R49
id: r49/07/s0
parent: r49/06/s6
in_force: 2022-01-07
names: [ECE/TRANS/WP.29/2021/66, R49 Rev.6/Amend.7]
held: "yes"
reason: Branches from the 06 series; corrects the subsonic venturi and exact u, and adds character E.

changes:
  - include: ../../shared/ssv-and-exact-u.yaml
    evidence: inferred
  - include: wording-seen-in-the-original.yaml
  - include: annex-8-character-e.yaml
  - include: 13-transitional-provisions.yaml
