"""A strip on soil in two general finite-element programs, each on springs lumped at its nodes.

Both take loads as (force, start, end), and return the peak deflection, moment and shear. In
OpenSees the springs may yield, after a settlement of `yields_at`.
"""

from itertools import pairwise

import numpy as np


def mesh(length, loads, elements):
    """About this many elements, with a node at each end of each load."""
    cuts = sorted({0.0, length, *(x for _, *ends in loads for x in ends)})
    nodes = [0.0]
    for start, end in pairwise(cuts):
        count = max(1, round(elements * (end - start) / length))
        nodes += np.linspace(start, end, count + 1)[1:].tolist()
    return np.array(nodes)


def _to_nodes(per_element):
    return (np.append(per_element, 0) + np.append(0, per_element)) / 2


def _lumped(nodes, spring, loads):
    """Each node's spring and force, and each element's patch load."""
    sizes, middles = np.diff(nodes), (nodes[1:] + nodes[:-1]) / 2
    forces, patches = np.zeros(len(nodes)), np.zeros(len(sizes))
    for force, start, end in loads:
        if end > start:
            patches += force / (end - start) * sizes * ((start < middles) & (middles < end))
        else:
            forces[np.searchsorted(nodes, start)] += force
    return spring * _to_nodes(sizes), forces + _to_nodes(patches), patches


def _peaks(nodes, spring, patches, y, moments, shears, yields_at=None):
    # An element's shear is that at its middle: its ends differ by half of its net load.
    pressed = np.clip(y, 0, yields_at)
    net = patches - spring * np.diff(nodes) * (pressed[1:] + pressed[:-1]) / 2
    return max(y), max(np.abs(moments)), max(np.abs(shears) + np.abs(net) / 2)


def opensees(length, rigidity, spring, loads, elements, yields_at=None):
    import openseespy.opensees as ops

    nodes = mesh(length, loads, elements)
    springs, forces, patches = _lumped(nodes, spring, loads)
    count = len(nodes)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    rows = zip(nodes.tolist(), springs.tolist(), forces.tolist(), strict=True)
    for tag, (x, stiffness, force) in enumerate(rows, 1):
        ground = count + tag
        ops.node(tag, x, 0.0)
        ops.node(ground, x, 0.0)
        ops.fix(ground, 1, 1, 1)
        if yields_at:  # elastic and then plastic, no tension
            ops.uniaxialMaterial("ElasticPPGap", tag, stiffness, -stiffness * yields_at, 0.0)
        else:  # elastic, no tension
            ops.uniaxialMaterial("ENT", tag, stiffness)
        ops.element("zeroLength", ground, ground, tag, "-mat", tag, "-dir", 2)
        if tag > 1:
            ops.element("elasticBeamColumn", tag - 1, tag - 1, tag, 1.0, rigidity, 1.0, 1)
        if force:
            ops.load(tag, 0.0, -force, 0.0)
    ops.fix(1, 1, 0, 0)
    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("RelativeNormDispIncr", 1e-5, 200)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        raise ArithmeticError("OpenSees did not converge")
    y = [-ops.nodeDisp(tag, 2) for tag in range(1, count + 1)]
    _, shears, moments, *_ = np.array([ops.eleForce(tag) for tag in range(1, count)]).T
    return _peaks(nodes, spring, patches, y, moments, shears, yields_at)


def pynite(length, rigidity, spring, loads, elements):
    from Pynite import FEModel3D

    nodes = mesh(length, loads, elements)
    springs, forces, patches = _lumped(nodes, spring, loads)
    model = FEModel3D()
    model.add_material("wood", rigidity, rigidity, 0.3, 0.0)
    model.add_section("strip", 1.0, 1.0, 1.0, 1.0)
    names = [f"N{index}" for index in range(len(nodes))]
    for name, x, stiffness, force in zip(names, nodes, springs, forces, strict=True):
        model.add_node(name, x, 0.0, 0.0)
        model.def_support(name, True, False, True, True, True, False)
        model.def_support_spring(name, "DY", stiffness, "-")
        if force:
            model.add_node_load(name, "FY", -force)
    # One member, which PyNite divides at the nodes: faster than a member for each element.
    model.add_member("mat", names[0], names[-1], "wood", "strip")
    model.analyze(check_stability=False, max_iter=200)
    y = [-model.nodes[name].DY["Combo 1"] for name in names]
    ends = np.array([each.f().ravel() for each in model.members["mat"].sub_members.values()])
    return _peaks(nodes, spring, patches, y, ends[:, 5], ends[:, 1])
