title: Annex 4B, the WHDC procedure, whose requirements do not judge the ESC and the ETC
include: common.yaml
requirements_when: {annex: 4B}
