"""Checks ours.npz and ours.mat in a folder, and writes the same recording there in every form under theirs/."""

import itertools
import sys
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
import scipy.io

folder = Path(sys.argv[1])
anchor, snapshot, tone = np.indices((3, 5, 7))
h = (anchor * 1e6 + snapshot * 1e3 + tone + 1) + 1j * (anchor - snapshot - tone / 4)
truth = np.array([[s, s / 2, 1] for s in range(5)])
truth[1] = np.nan
arrays: dict[str, Any] = {
    "H": h,
    "carrier_hz": 3_750_000_000,
    "tone_spacing_hz": np.array([78125.0]),
    "snapshot_s": np.array([[0.005]]),
    "anchors_m": np.array([[a, 10 + a, 4] for a in range(3)]),
    "room_m": np.array([[30], [12], [8.5]]),
    "truth_m": truth,
    "obstructed": snapshot[:, :, 0] == anchor[:, :, 0] + 1,
}

for ours in np.load(folder / "ours.npz"), scipy.io.loadmat(folder / "ours.mat"):
    assert ours["H"].dtype == np.complex64
    for name, expected in arrays.items():
        np.testing.assert_array_equal(np.squeeze(ours[name]), np.squeeze(expected), name)

theirs = folder / "theirs"
theirs.mkdir()
for index, (dtype, order) in enumerate(itertools.product(["<c8", ">c8", "<c16", ">c16"], "CF")):
    form = {name: np.array(value, order=order) for name, value in arrays.items()}
    form |= {"H": h.astype(dtype, order=order)}
    np.savez(theirs / f"{index}.npz", notes=np.array([{}]), **form)
    np.savez_compressed(theirs / f"{index}-deflated.npz", **form)
    for compressed in False, True:
        extras = {"notes": {"by": "someone"}}
        scipy.io.savemat(theirs / f"{index}-{compressed}.mat", extras | form, do_compression=compressed)

zipfile.ZIP64_LIMIT = 16  # so that small entries get the records of large ones
for version in 1, 2, 3:
    with zipfile.ZipFile(theirs / f"version-{version}.npz", "w") as archive:
        for name, value in reversed(arrays.items()):
            with archive.open(name + ".npy", "w", force_zip64=True) as entry:
                np.lib.format.write_array(entry, np.asarray(value), (version, 0))
