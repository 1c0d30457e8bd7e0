title: Changes to humidity, the FID fuel and the NOx converter check, as the 05 series has them

changes:
  # The proposal words the converter check anew in Annex 4A only.
  # Its justification speaks of Annex 4B's FID fuel, which its operative text leaves out.
  - include: ../../shared/humidity-fid-fuel-and-converter.yaml
    without: [humidity_provision, converter_calibration_step, converter_last_step]

  - include: wording-seen-in-the-proposal.yaml
  - include: 8.2-saturation-vapour-pressure.yaml
  - include: annex-4a-fid-fuel.yaml
  - include: annex-4a-converter-check.yaml
