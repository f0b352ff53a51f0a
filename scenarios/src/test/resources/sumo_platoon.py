"""Drives eight cars by SUMO's own car-following model "CC", and writes speeds.csv with time_s,id,speed_mps every 100 ms.

Arguments: a folder with straight.net.xml, then acc or cacc. The leader's set speed swings by 10 km/h at 0.2 Hz from 5 s.
"""
import math
import os
import sys

sys.path.append(os.path.join(os.environ.get("SUMO_HOME", "/usr/share/sumo"), "tools"))
import traci

SPEED, STEP, SIZE, HEADWAY = 100 / 3.6, 0.01, 8, 1.2
ACC, CACC = "1", "2"
folder, controller = sys.argv[1:]
gap = 5 if controller == "cacc" else 2 + HEADWAY * SPEED
ids = [f"p.{i}" for i in range(SIZE)]

with open(f"{folder}/cc.rou.xml", "w") as routes:
    routes.write("""<routes><route id="r" edges="e"/>
      <vType id="t" carFollowModel="CC" length="4" minGap="0" accel="2.5" decel="9" sigma="0" speedDev="0"
             tauEngine="0.5" omegaN="0.2" xi="1" c1="0.5" lanesCount="1" ccAccel="1.5" ccDecel="1.5"/>""")
    for i, name in enumerate(ids):
        routes.write(f'<vehicle id="{name}" type="t" route="r" depart="0" departPos="{1000 - i * (gap + 4)}" '
                     f'departSpeed="{SPEED}" insertionChecks="none"/>')
    routes.write("</routes>")


def configure(name, key, value):
    traci.vehicle.setParameter(name, f"carFollowModel.{key}", str(value))


traci.start(["sumo", "-n", f"{folder}/straight.net.xml", "-r", f"{folder}/cc.rou.xml", "--step-length", str(STEP),
             "--step-method.ballistic", "--no-step-log", "--xml-validation", "never"], stdout=sys.stderr)
traci.simulationStep()
for i, name in enumerate(ids):
    traci.vehicle.setSpeedMode(name, 0)
    configure(name, "ccaht", HEADWAY)
    configure(name, "ccds", SPEED + (20 if i else 0))
    configure(name, "ccac", CACC if i and controller == "cacc" else ACC)
    if i and controller == "cacc":
        configure(name, "ccsp", gap)
        configure(name, "ccaf", f"1:{ids[0]}:{ids[i - 1]}")

with open(f"{folder}/speeds.csv", "w") as out:
    out.write("time_s,id,speed_mps\n")
    for step in range(6001):
        time = step * STEP
        if step % 10 == 0:
            out.writelines(f"{time:.1f},{name},{traci.vehicle.getSpeed(name)}\n" for name in ids)
        configure(ids[0], "ccds", SPEED + 10 / 3.6 * math.sin(2 * math.pi * 0.2 * max(0, time - 5)))
        traci.simulationStep()
traci.close()
