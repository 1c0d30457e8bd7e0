"""The baseline: specific NOx as an engineer would script it with pandas."""

import sys

import numpy as np
import pandas as pd

data = pd.read_csv(sys.argv[1])
data["NOx"] = data["NOx [ppm]"].shift(-40)
data = data[data["Time [s]"] <= 1800]
air, fuel = data["Air [kg/h]"] / 3600, data["Fuel [kg/h]"] / 3600
hydrogen = 100 * 1.86 * 1.00794 / (12.011 + 1.86 * 1.00794)
ratio = fuel / (air / 1.008)
wet = 1.008 * (1 - (9.9536 + 111.19 * hydrogen * ratio) / (783.3536 + ratio * 55.594 * hydrogen))
mass = 0.001586 * 0.957584 * (data["NOx"] * wet * (air + fuel)).sum() / 10
power = (data["Speed [rpm]"] * data["Torque [Nm]"] * np.pi / 30000).clip(lower=0)
print(f"e_NOx = {mass / (np.trapezoid(power, data['Time [s]']) / 3600):.7g} g/kWh")
