# Regression values: what commit 83e96e5 calculates from these synthetic files.
double firing:
  e_ash: 0.9701
  e_soot: 2.27
  e_ash_rounded: 0.9701
  m_ref: 0.3705
  early.m_ash: 0.3705
  early.m_soot: 1.95
  early.m_ash_raw: 0.3985
  early.m_soot_raw: 1.95
  early.T_mean: 910.65
  late.m_ash: 1.12
  late.m_soot: 2.35
  late.m_ash_raw: 1.235
  late.m_soot_raw: 2.35
  late.T_mean: 1050.0
  ash_limit: fail
  ash_limit.limit: [0.9701, 0.9701, 0.9]
  early.hot_enough: fail
  late.hot_enough: pass
  probe.true_gain: pass
  gauge.true_gain: fail
  V: 12.5
  A: 4.0
  k_loss: 0.9
  k_age: 1.0
  dose: 2580000.0
  damper_sum: 25.0
  a_0: 0.366666666667
  A_door: 0.25
  early.T: [883.15, 903.15, 923.15, 933.15]
  early.c_ash: [76.5, 66.5, 36.5, 26.5]
  early.c_soot: [0.02, 0.04, 0.03, 0.02]
  early.q: [2.0, 1.5, 2.5, 1.0]
  late.T: [1000.0, 1040.0, 1100.0, 1060.0]
  late.c_ash: [80.0, 100.0, 120.0, 90.0]
  late.c_soot: [0.01, 0.02, 0.03, 0.025]
  late.q: [3.0, 4.0, 2.5, 2.0]
single firing:
  e_ash: 1.235
  e_soot: 1.15
  only.T_mean: 725.0
  ash_limit: pass
  ash_limit.limit: [1.235, 1.235, 1.3]
  hot_enough: fail
before the correction:
  e_ash: 0.932625
  e_soot: 2.25
  e_ash_rounded: 0.9326
  m_ref: 0.3705
  early.m_ash: 0.3705
  early.m_soot: 1.95
  early.m_ash_raw: 0.3985
  early.m_soot_raw: 1.95
  early.T_mean: 910.65
  late.m_ash: 1.12
  late.m_soot: 2.35
  late.m_ash_raw: 1.235
  late.m_soot_raw: 2.35
  late.T_mean: 1050.0
  ash_limit: fail
  ash_limit.limit: [0.932625, 0.9326, 0.9]
  early.hot_enough: fail
  late.hot_enough: pass
  probe.true_gain: pass
  gauge.true_gain: fail
  V: 12.5
  A: 4.0
  k_loss: 0.9
  k_age: 1.0
  dose: 2580000.0
  damper_sum: 25.0
  a_0: 0.366666666667
proposal:
  e_ash: 0.9701
  e_soot: 2.27
  e_ash_rounded: 0.9701
  m_ref: 0.3705
  early.m_ash: 0.3705
  early.m_soot: 1.95
  early.m_ash_raw: 0.3985
  early.m_soot_raw: 1.95
  early.T_mean: 910.65
  late.m_ash: 1.12
  late.m_soot: 2.35
  late.m_ash_raw: 1.235
  late.m_soot_raw: 2.35
  late.T_mean: 1050.0
  ash_limit: fail
  ash_limit.limit: [0.9701, 0.9701, 0.9]
  early.hot_enough: fail
  late.hot_enough: pass
  probe.true_gain: pass
  gauge.true_gain: fail
  V: 12.0
  A: 4.0
  k_loss: 0.7
  k_age: 1.0
  dose: 2580000.0
  damper_sum: 25.0
  a_0: 0.366666666667
second line:
  e_ash: 0.9701
  e_soot: 2.27
  e_ash_rounded: 0.9701
  m_ref: 1.12
  early.m_ash: 0.3705
  early.m_soot: 1.95
  early.m_ash_raw: 0.3985
  early.m_soot_raw: 1.95
  early.T_mean: 910.65
  late.m_ash: 1.12
  late.m_soot: 2.35
  late.m_ash_raw: 1.235
  late.m_soot_raw: 2.35
  late.T_mean: 1050.0
  ash_limit: fail
  ash_limit.limit: [0.9701, 0.9701, 0.9]
  early.hot_enough: fail
  late.hot_enough: pass
  probe.true_gain: pass
  gauge.true_gain: fail
  V: 12.0
  A: 4.0
  k_loss: 0.9
  k_age: 1.0
  dose: 2580000.0
  damper_sum: 25.0
  a_0: 0.366666666667
loop: {swirl: -1.73205080757}
loop from a draft's start: {swirl: 1.73205080757}
first method: {V: 12.0}
if given: {k_age: 1.25, k_loss: 0.3}
fine ware: {L_ash: 0.4505, L_places: 4.0}
guard for series only: {q_cor: 2.5}
guard for china only: {m_ash: 0.375}
draft on scopes:
  e_ash: 1.00542
  e_soot: 2.36
  e_ash_rounded: 1.0054
  m_ref: 1.235
  early.m_ash: 0.3911
  early.m_soot: 2.06
  early.m_ash_raw: 0.3911
  early.m_soot_raw: 2.06
  early.T_mean: 910.65
  late.m_ash: 1.159
  late.m_soot: 2.435
  late.m_ash_raw: 1.159
  late.m_soot_raw: 2.435
  late.T_mean: 1050.0
  ash_limit: fail
  ash_limit.limit: [1.00542, 1.0054, 0.9]
  early.hot_enough: fail
  late.hot_enough: fail
  probe.true_gain: pass
  gauge.true_gain: fail
  V: 12.5
  A: 4.0
  k_loss: 0.9
  k_age: 1.0
  dose: 2580000.0
  damper_sum: 25.0
  a_0: 0.366666666667
draft on tables:
  e_ash: 0.9701
  e_soot: 2.27
  e_ash_rounded: 0.9701
  m_ref: 0.3705
  early.m_ash: 0.3705
  early.m_soot: 1.95
  early.m_ash_raw: 0.3985
  early.m_soot_raw: 1.95
  early.T_mean: 910.65
  late.m_ash: 1.12
  late.m_soot: 2.35
  late.m_ash_raw: 1.235
  late.m_soot_raw: 2.35
  late.T_mean: 1050.0
  ash_limit: fail
  ash_limit.limit: [0.9701, 0.9701, 0.9]
  early.hot_enough: fail
  late.hot_enough: pass
  probe.true_gain: pass
  gauge.true_gain: fail
  V: 13.6363636364
  A: 4.0
  k_loss: 0.9
  k_age: 1.0
  dose: 2550000.0
  damper_sum: 55.0
  a_0: 0.366666666667
draft's new option: {rho: 1.0}
draft on rules:
  e_ash: 0.058206
  e_soot: 0.1362
  e_ash_rounded: 0.0582
  m_ref: 0.02223
  early.m_ash: 0.02223
  early.m_soot: 0.117
  early.m_ash_raw: 0.02391
  early.m_soot_raw: 0.117
  early.T_mean: 910.65
  late.m_ash: 0.0672
  late.m_soot: 0.141
  late.m_ash_raw: 0.0741
  late.m_soot_raw: 0.141
  late.T_mean: 1050.0
  ash_limit: pass
  ash_limit.limit: [0.02223, 0.058206, 0.9]
  early.hot_enough: fail
  late.hot_enough: pass
  probe.true_gain: pass
  gauge.true_gain: fail
  V: 12.5
  A: 2.0
  k_loss: 0.7
  k_age: 1.5
  dose: 2580000.0
  damper_sum: 25.0
  a_0: 0.366666666667
  A_roof: 4.5
draft's first method: {V: 8.0, k_wall: 0.3}
whtc:
  e_NOx: 0.8336521061
  e_CO: 0.213382563376
  e_CO_final: 0.277397332388
  e_NOx_final: 0.958699922015
  e_CO_rounded: 0.2774
  e_NOx_rounded: 0.9587
  cold.W_act: 0.0566259510816
  cold.m_NOx: 0.171059450721
  cold.m_CO: 0.036064
  cold.e_NOx: 3.02086671312
  cold.e_CO: 0.636881135083
  hot.W_act: 0.0821773733891
  hot.m_NOx: 0.0483452066462
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.588303138107
  hot.e_CO: 0.165876965534
  limit_CO: pass
  limit_CO.limit: [0.277397332388, 0.2774, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.958699922015, 0.9587, 0.46]
  e_NOx_uncor: 0.856059300819
  cold.e_NOx_uncor: 3.02325024288
  hot.e_NOx_uncor: 0.612956470684
whtc, amended:
  e_NOx: 1.20055123823
  e_CO: 0.283370603006
  e_CO_final: 0.368381783908
  e_NOx_final: 1.38063392397
  e_CO_rounded: 0.3684
  e_NOx_rounded: 1.3806
  cold.W_act: 0.0556976568016
  cold.m_NOx: 0.176742949489
  cold.m_CO: 0.03678528
  cold.e_NOx: 3.17325646425
  cold.e_CO: 0.660445737081
  hot.W_act: 0.0808302033336
  hot.m_NOx: 0.0499514898492
  hot.m_CO: 0.01390396
  hot.e_NOx: 0.617980504677
  hot.e_CO: 0.172014413259
  limit_CO: fail
  limit_CO.limit: [0.368381783908, 0.3684, 0.05]
  limit_NOx: pass
  limit_NOx.limit: [1.38063392397, 1.3806, 2.0]
  e_NOx_uncor: 1.22111486634
  cold.e_NOx_uncor: 3.17576023285
  hot.e_NOx_uncor: 0.643877491997
whtc, run:
  e_NOx: 0.797363046717
  e_CO: 0.204093973499
  e_CO_final: 0.265322165548
  e_NOx_final: 0.916967503724
  e_CO_rounded: 0.2653
  e_NOx_rounded: 0.917
  cold.W_act: 0.0566259510816
  cold.m_NOx: 0.171059450721
  cold.m_CO: 0.036064
  cold.e_NOx: 3.02086671312
  cold.e_CO: 0.636881135083
  hot.W_act: 0.0821773733891
  hot.m_NOx: 0.0483452066462
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.588303138107
  hot.e_CO: 0.165876965534
  limit_CO: pass
  limit_CO.limit: [0.265322165548, 0.2653, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.916967503724, 0.917, 0.46]
  e_NOx_uncor: 0.818794851325
  cold.e_NOx_uncor: 3.02325024288
  hot.e_NOx_uncor: 0.612956470684
whtc, uncorrected:
  e_NOx: 0.856059300819
  e_CO: 0.213382563376
  e_CO_final: 0.277397332388
  e_NOx_final: 0.984468195941
  e_CO_rounded: 0.2774
  e_NOx_rounded: 0.9845
  cold.W_act: 0.0566259510816
  cold.m_NOx: 0.171059450721
  cold.m_CO: 0.036064
  cold.e_NOx: 3.02086671312
  cold.e_CO: 0.636881135083
  hot.W_act: 0.0821773733891
  hot.m_NOx: 0.0483452066462
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.588303138107
  hot.e_CO: 0.165876965534
  limit_CO: pass
  limit_CO.limit: [0.277397332388, 0.2774, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.984468195941, 0.9845, 0.46]
  e_NOx_uncor: 0.856059300819
  cold.e_NOx_uncor: 3.02325024288
  hot.e_NOx_uncor: 0.612956470684
whtc, corrected:
  e_NOx: 0.8336521061
  e_CO: 0.213382563376
  e_CO_final: 0.277397332388
  e_NOx_final: 0.958699922015
  e_CO_rounded: 0.2774
  e_NOx_rounded: 0.9587
  cold.W_act: 0.0566259510816
  cold.m_NOx: 0.171059450721
  cold.m_CO: 0.036064
  cold.e_NOx: 3.02086671312
  cold.e_CO: 0.636881135083
  hot.W_act: 0.0821773733891
  hot.m_NOx: 0.0483452066462
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.588303138107
  hot.e_CO: 0.165876965534
  limit_CO: pass
  limit_CO.limit: [0.277397332388, 0.2774, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.958699922015, 0.9587, 0.46]
  e_NOx_uncor: 0.8336521061
  cold.e_NOx_uncor: 3.02086671312
  hot.e_NOx_uncor: 0.588303138107
whtc, corrects:
  e_NOx: 0.811125452998
  e_CO: 0.209038937425
  e_CO_final: 0.271750618652
  e_NOx_final: 0.932794270948
  e_CO_rounded: 0.2718
  e_NOx_rounded: 0.9328
  cold.W_act: 0.0580316249916
  cold.m_NOx: 0.168283524598
  cold.m_CO: 0.036064
  cold.e_NOx: 2.89985890663
  cold.e_CO: 0.62145425025
  hot.W_act: 0.0838476534833
  hot.m_NOx: 0.0482786827652
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.575790505274
  hot.e_CO: 0.162572627462
  limit_CO: pass
  limit_CO.limit: [0.271750618652, 0.2718, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.932794270948, 0.9328, 0.46]
  e_NOx_uncor: 0.856059300819
  cold.e_NOx_uncor: 3.02325024288
  hot.e_NOx_uncor: 0.612956470684
whtc, added and removed:
  e_NOx: 0.853166995248
  e_CO: 0.213382563376
  e_CO_final: 0.277397332388
  e_NOx_final: 0.981142044535
  e_CO_rounded: 0.2774
  e_NOx_rounded: 0.9811
  cold.W_act: 0.0566259510816
  cold.m_NOx: 0.175063766423
  cold.m_CO: 0.036064
  cold.e_NOx: 3.09158191747
  cold.e_CO: 0.636881135083
  hot.W_act: 0.0821773733891
  hot.m_NOx: 0.049476915355
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.602074674749
  hot.e_CO: 0.165876965534
  limit_CO: pass
  limit_CO.limit: [0.277397332388, 0.2774, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.981142044535, 0.9811, 0.46]
  cold.enough_work: fail
  hot.enough_work: pass
  e_NOx_uncor: 0.876098718026
  m_NOx_gap: 0.125586851068
  m_NOx_read: 0.175201895556
  cold.e_NOx_uncor: 3.09402124307
  hot.e_NOx_uncor: 0.627305115029
whtc, new fuel:
  e_NOx: 0.8336521061
  e_CO: 0.220892922749
  e_CO_final: 0.277397332388
  e_NOx_final: 0.958699922015
  e_CO_rounded: 0.2774
  e_NOx_rounded: 0.9587
  cold.W_act: 0.0566259510816
  cold.m_NOx: 0.171059450721
  cold.m_CO: 0.036064
  cold.e_NOx: 3.02086671312
  cold.e_CO: 0.659297241287
  hot.W_act: 0.0821773733891
  hot.m_NOx: 0.0483452066462
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.588303138107
  hot.e_CO: 0.171715285232
  limit_CO: pass
  limit_CO.limit: [0.277397332388, 0.2774, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.958699922015, 0.9587, 0.46]
  e_NOx_uncor: 0.917591936565
  u_NOx: 0.0017
  cold.e_NOx_uncor: 3.24055826791
  hot.e_NOx_uncor: 0.657015132511
whtc, new pollutant on another draft:
  e_NOx: 0.797363046717
  e_CO: 0.204093973499
  e_CO_final: 0.265322165548
  e_NOx_final: 0.916967503724
  e_CO_rounded: 0.2653
  e_NOx_rounded: 0.917
  cold.W_act: 0.0566259510816
  cold.m_NOx: 0.171059450721
  cold.m_CO: 0.036064
  cold.e_NOx: 3.02086671312
  cold.e_CO: 0.636881135083
  hot.W_act: 0.0821773733891
  hot.m_NOx: 0.0483452066462
  hot.m_CO: 0.0136313333333
  hot.e_NOx: 0.588303138107
  hot.e_CO: 0.165876965534
  limit_CO: pass
  limit_CO.limit: [0.265322165548, 0.2653, 4.0]
  limit_NOx: fail
  limit_NOx.limit: [0.916967503724, 0.917, 0.46]
  e_NOx_uncor: 0.818794851325
  e_N2O: 0.151152166195
  cold.e_NOx_uncor: 3.02325024288
  cold.e_N2O: 0.205524141806
  hot.e_NOx_uncor: 0.612956470684
  hot.e_N2O: 0.152703834188
