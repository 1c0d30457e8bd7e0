title: The corrigendum to GTR 4 Amendment 3, without its Table 4

changes:
  - include: 8.1.1-fuel-factor-eq-15-16.yaml
  - include: ../shared/ssv-and-exact-u.yaml
  - include: ../shared/appendix-3-standard-error.yaml
  - include: annex-3-flow-controller-labels.yaml
