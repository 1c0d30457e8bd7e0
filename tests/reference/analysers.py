"""Drift and the non-methane cutter (8.6.1 and 8.6.2)."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Drift:
    zero_gas: float
    span_gas: float
    zero_before: float
    span_before: float
    zero_after: float
    span_after: float

    def corrected(self, reading):
        """8.6.1, eq. 66. Model-recalled: the line through the mean zero and span responses."""
        zero = (self.zero_before + self.zero_after) / 2
        span = (self.span_before + self.span_after) / 2
        return self.zero_gas + (self.span_gas - self.zero_gas) * (reading - zero) / (span - zero)


def drift_is_acceptable(uncorrected, corrected, limit):
    """8.6.1, on specific emissions."""
    return abs(corrected - uncorrected) <= 0.04 * max(uncorrected, limit)


@dataclass(frozen=True)
class Cutter:
    """8.6.2, eqs. 67, 68, 67a and 68a. Model-recalled, and they solve this pair:

    bypassing = NMHC + r_h CH4
    through   = (1 - E_E) NMHC + (1 - E_M) r_h CH4, on the propane scale
    """

    calibration_gas: str
    methane_efficiency: float
    ethane_efficiency: float
    methane_response: float

    def _on_propane_scale(self, through):
        if self.calibration_gas == "propane":
            return through
        return through * self.methane_response * (1 - self.methane_efficiency)

    def nmhc(self, bypassing, through):
        excess = bypassing * (1 - self.methane_efficiency) - self._on_propane_scale(through)
        return excess / (self.ethane_efficiency - self.methane_efficiency)

    def methane(self, bypassing, through):
        excess = self._on_propane_scale(through) - bypassing * (1 - self.ethane_efficiency)
        return excess / (self.methane_response * (self.ethane_efficiency - self.methane_efficiency))
