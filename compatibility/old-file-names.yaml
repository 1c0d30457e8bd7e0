# Where the files of earlier releases are now. A user's file may still include one by its old name.
# A file that was split is a list of its parts, in the order in which they apply.
regulation/r49/ammonia.yaml: regulation/r49/annex-04-additions-to-whdc/appendix-7-ammonia.yaml
regulation/r49/annex-4a-equipment.yaml: regulation/r49/annex-04a-esc-and-etc/appendices-4-and-5-equipment.yaml
regulation/r49/annex-4a-validity.yaml: regulation/r49/annex-04a-esc-and-etc/appendices-1-and-2-validity.yaml
regulation/r49/annex-4a.yaml: regulation/r49/annex-04a-esc-and-etc/appendix-1-esc.yaml
regulation/r49/certificate.yaml: regulation/r49/annex-02a-certificate/tables-of-results.yaml
regulation/r49/control-area.yaml: regulation/r49/annex-10-off-cycle/7.1-control-area.yaml
regulation/r49/crankcase.yaml: regulation/r49/annex-04-additions-to-whdc/6.11-crankcase-pressure.yaml
regulation/r49/durability.yaml: regulation/r49/annex-07-durability/3.5-deterioration-factors.yaml
regulation/r49/fuel-consumption.yaml: regulation/r49/annex-12-co2-and-fuel/4-fuel-consumption.yaml
regulation/r49/in-service/annex-8.yaml: regulation/r49/annex-08-in-service/procedure.yaml
regulation/r49/in-service/factors.yaml: regulation/r49/annex-08-in-service/6-conformity-factors.yaml
regulation/r49/in-service/lot.yaml: regulation/r49/annex-08-in-service/3.1-sampling-plan.yaml
regulation/r49/in-service/measurement.yaml: regulation/r49/annex-08-in-service/A.1.3-consistency.yaml
regulation/r49/in-service/samples.yaml: regulation/r49/annex-08-in-service/A.1.2-samples.yaml
regulation/r49/in-service/trip.yaml: regulation/r49/annex-08-in-service/4-trip.yaml
regulation/r49/in-service/windows.yaml: regulation/r49/annex-08-in-service/A.1.4-windows.yaml
regulation/r49/limits-05.yaml: regulation/r49/main-text/5.2.1-limits-05.yaml
regulation/r49/off-cycle.yaml: regulation/r49/annex-10-off-cycle/7-laboratory-test.yaml
regulation/r49/particle-equipment.yaml: regulation/r49/annex-04-additions-to-whdc/appendix-8-particle-equipment.yaml
regulation/r49/particle-extraction.yaml: regulation/r49/annex-04-additions-to-whdc/10.3-particle-extraction.yaml
regulation/r49/particle-number.yaml: regulation/r49/annex-04-additions-to-whdc/10.4-particle-number.yaml
regulation/r49/particle-sampling.yaml: regulation/r49/annex-04-additions-to-whdc/appendix-8-particle-sampling.yaml
regulation/r49/production-plans.yaml: regulation/r49/main-text/appendices-1-to-3-production-plans.yaml
regulation/r49/production.yaml: regulation/r49/main-text/8.3-production.yaml
regulation/r49/vehicles.yaml: regulation/r49/main-text/5.4-useful-life.yaml
regulation/whdc/ambient.yaml:
  - regulation/whdc/6.1-atmospheric-factor.yaml
  - regulation/whdc/8.2-nox-humidity.yaml
regulation/whdc/analysers.yaml: regulation/whdc/9.3.1-analysers.yaml
regulation/whdc/auxiliaries.yaml: regulation/whdc/6.3-auxiliaries.yaml
regulation/whdc/calibration-gases.yaml: regulation/whdc/9.3.3-calibration-gases.yaml
regulation/whdc/carbon-flow.yaml: regulation/whdc/appendix-4-carbon-flow.yaml
regulation/whdc/conditions.yaml:
  - regulation/whdc/6.2-charge-air.yaml
  - regulation/whdc/6.4-intake-and-exhaust-restriction.yaml
  - regulation/whdc/6.10-crankcase.yaml
regulation/whdc/converter.yaml: regulation/whdc/9.3.6-nox-converter.yaml
regulation/whdc/cutter.yaml:
  - regulation/whdc/8.6.2-methane-and-nmhc.yaml
  - regulation/whdc/9.3.8-cutter-efficiency.yaml
regulation/whdc/cvs-calibration.yaml:
  - regulation/whdc/9.5.2-pdp-calibration.yaml
  - regulation/whdc/9.5.3-cfv-calibration.yaml
  - regulation/whdc/9.5.4-ssv-calibration.yaml
regulation/whdc/cvs-conditions.yaml: regulation/whdc/8.5.1-cvs-conditions.yaml
regulation/whdc/cvs.yaml: regulation/whdc/8.5.1-diluted-exhaust-flow.yaml
regulation/whdc/cycle.yaml: regulation/whdc/7.2-and-7.4-reference-cycle.yaml
regulation/whdc/diluted-gases.yaml: regulation/whdc/8.5.2-diluted-gases.yaml
regulation/whdc/dilution-system.yaml: regulation/whdc/9.4.2-dilution-system.yaml
regulation/whdc/drift.yaml:
  - regulation/whdc/8.6.1-drift-correction.yaml
  - regulation/whdc/7.8.4-drift-verification.yaml
  - regulation/whdc/8.6.1-drift-effect.yaml
regulation/whdc/dry-to-wet.yaml: regulation/whdc/8.1-dry-to-wet.yaml
regulation/whdc/duration.yaml: regulation/whdc/7.2-cycle-length.yaml
regulation/whdc/equivalence.yaml: regulation/whdc/appendix-3-equivalence.yaml
regulation/whdc/exhaust-flow.yaml: regulation/whdc/8.4.1-exhaust-flow.yaml
regulation/whdc/fid.yaml: regulation/whdc/9.3.7-fid.yaml
regulation/whdc/filter-weighing.yaml:
  - regulation/whdc/9.4.4-filters.yaml
  - regulation/whdc/7.5.4-filter-conditioning.yaml
  - regulation/whdc/9.4.5-weighing.yaml
regulation/whdc/fuel.yaml: regulation/whdc/8-fuel-composition.yaml
regulation/whdc/linearity.yaml: regulation/whdc/9.2-linearity.yaml
regulation/whdc/mapping.yaml: regulation/whdc/7.4-engine-mapping.yaml
regulation/whdc/omissions.yaml: regulation/whdc/7.8.7-omitted-points.yaml
regulation/whdc/partial-flow-checks.yaml: regulation/whdc/9.4.6-partial-flow-checks.yaml
regulation/whdc/particulate-sampling.yaml:
  - regulation/whdc/9.4.6-proportional-sampling.yaml
  - regulation/whdc/7.6.7-particulate-sample-flow.yaml
  - regulation/whdc/9.4.4.3-face-velocity.yaml
regulation/whdc/particulates.yaml:
  - regulation/whdc/8.3-buoyancy.yaml
  - regulation/whdc/8.4.3-particulates-partial-flow.yaml
  - regulation/whdc/8.5.3-particulates-full-flow.yaml
regulation/whdc/propane-check.yaml: regulation/whdc/9.5.5-propane-check.yaml
regulation/whdc/quench.yaml: regulation/whdc/9.3.9-quench.yaml
regulation/whdc/raw-gases.yaml: regulation/whdc/8.4.2-raw-gases.yaml
regulation/whdc/regeneration.yaml: regulation/whdc/6.6-regeneration.yaml
regulation/whdc/regression.yaml: regulation/whdc/appendix-3-regression.yaml
regulation/whdc/results.yaml:
  - regulation/whdc/8.6.3-specific-emissions.yaml
  - regulation/whdc/8-final-result.yaml
regulation/whdc/sample-lines.yaml:
  - regulation/whdc/9.3.4-leak-check.yaml
  - regulation/whdc/9.3.10-probes-and-bags.yaml
regulation/whdc/sequence.yaml: regulation/whdc/7.5-to-7.7-test-sequence.yaml
regulation/whdc/set-points.yaml: regulation/whdc/7.4.6-prescribed-cycle.yaml
regulation/whdc/validation.yaml: regulation/whdc/7.8.7-cycle-validation.yaml
regulation/whdc/work.yaml:
  - regulation/whdc/6.3.5-engine-power.yaml
  - regulation/whdc/7.8.6-cycle-work.yaml
amendments/r49/06/character-d.yaml: amendments/r49/06/annex-8-character-d.yaml
amendments/r49/06/dual-fuel.yaml: amendments/r49/06/annex-15-dual-fuel-types-and-limits.yaml
amendments/r49/06/fuel-mixtures.yaml: amendments/r49/06/annex-15-dual-fuel-calculations.yaml
amendments/r49/07/carbon-free-annexes.yaml: amendments/r49/07/annexes-8-and-12-hydrogen.yaml
amendments/r49/07/carbon-free-limits.yaml: amendments/r49/07/5.3-hydrogen-limits.yaml
amendments/r49/07/character-e.yaml: amendments/r49/07/annex-8-character-e.yaml
amendments/r49/07/hydrocarbons.yaml: amendments/r49/07/8-and-9.3.1.8-hydrocarbons.yaml
amendments/r49/07/hydrogen-dual-fuel.yaml: amendments/r49/07/annex-15-hydrogen-dual-fuel.yaml
amendments/r49/07/infrared-analysers.yaml: amendments/r49/07/9.3.2.8-infrared-analysers.yaml
amendments/r49/07/measured-water.yaml: amendments/r49/07/8.1.1-measured-water-eq-15a.yaml
amendments/shared/annex-4a-2021.yaml: amendments/r49/05/humidity-fid-fuel-and-converter.yaml
amendments/shared/gtr4-corrigendum.yaml: amendments/gtr4/corrigendum-without-table-4.yaml
amendments/shared/set-a.yaml: amendments/shared/carbon-balance-propane-and-see.yaml
amendments/shared/set-b.yaml: amendments/shared/humidity-fid-fuel-and-converter.yaml
amendments/shared/set-c.yaml: amendments/shared/ssv-and-exact-u.yaml
amendments/shared/standard-error.yaml: amendments/shared/appendix-3-standard-error.yaml
amendments/shared/undefined-fuel-factor.yaml: amendments/shared/8.1.1-undefined-fuel-factor.yaml
regulation/r49/numbering.yaml:
  - regulation/r49/numbering/engine.yaml
  - regulation/r49/numbering/gases.yaml
  - regulation/r49/numbering/instruments.yaml
  - regulation/r49/numbering/particulates.yaml
regulation/whdc/equipment.yaml:
  - regulation/whdc/9.2-linearity.yaml
  - regulation/whdc/9.3.3-calibration-gases.yaml
  - regulation/whdc/9.4.2-dilution-system.yaml
  - regulation/whdc/9.5.5-propane-check.yaml
