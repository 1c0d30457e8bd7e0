# A base text can only add whole procedures, so appendix-7-ammonia.yaml includes these edits.
title: Ammonia among the results
procedures:
  - {when: {cycle: WHTC}, use: {add: ammonia_weighted}, results: {add: e_NH3}, run_results: {add: e_NH3}}
  - {results: {add: e_NH3}, run_results: {add: e_NH3}}
