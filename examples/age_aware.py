"""Keeps a time headway by radar, and trusts the predecessor's CAM less the older it is."""

import math


class Controller:
    def __init__(self, headway=0.8, trust=1.0, gap_gain=0.4, speed_gain=1.2):
        self.headway_s = headway
        self.trust_s = trust
        self.gap_gain = gap_gain
        self.speed_gain = speed_gain

    def steady_gap_m(self, speed_mps):
        return 2 + self.headway_s * speed_mps

    def acceleration_mps2(self, now):
        if now.radar is None:
            return now.cruise_mps2
        speed_mps = now.own.speed_mps
        cam = now.cam(now.index - 1)
        announced_mps2 = cam.state.commanded_acceleration_mps2 * math.exp(-cam.age_s / self.trust_s) if cam else 0.0
        return (
            0.3 * announced_mps2
            + self.gap_gain * (now.radar.gap_m - self.steady_gap_m(speed_mps))
            + self.speed_gain * (now.radar.speed_mps - speed_mps)
        )
