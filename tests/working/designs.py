"""Random designs of every type, with one load case. They reach every option, and many of them fail a check."""

from itertools import pairwise

from working.parts import BOLTS, RAISED

# Depth, width, web, flange and root radius: rolled sizes, and a few slender or stocky ones that are not rolled.
BEAMS = [(220, 110, 5.9, 9.2, 12), (300, 150, 7.1, 10.7, 15), (398, 141.8, 6.4, 8.6, 10.2), (450, 190, 9.4, 14.6, 21),
         (533, 209, 10.1, 15.6, 12.7), (590, 220, 12, 19, 24), (612, 229, 11.9, 19.6, 12.7), (290, 300, 8.5, 11, 27),
         (640, 160, 9, 12, 15), (350, 170, 6.9, 9, 10), (500, 180, 6, 14, 12), (620, 305, 11, 28, 16),
         (400, 178, 7, 11, 10)]  # fmt: skip
COLUMNS = [(200, 200, 9, 15, 18), (266.7, 258.8, 12.8, 20.5, 12.7), (300, 300, 11, 19, 27), (340, 310, 21, 39, 27),
           (390, 300, 7.5, 19, 20), (230, 240, 7.5, 12, 21), (400, 400, 30, 40, 15)]  # fmt: skip
ANGLES = [
    (70, 70, 7, 9),
    (100, 100, 10, 12),
    (150, 90, 10, 12),
    (120, 80, 8, 11),
    (200, 100, 12, 15),
    (150, 150, 10, 16),
]
HOLES = ["oversized", "short_slot_across", "short_slot_along", "long_slot_across", "long_slot_along"]
NO_YIELDING = ("bolt", "weld_group")
OTHER_FACTORS = {"pin": ["gamma_M6_ser"], "hollow_joint": ["gamma_M5"]} | {
    kind: ["gamma_M1"] for kind in ("splice", "angle", "bracket", "fin_plate", "moment_end_plate")
}


class Designer:
    def __init__(self, dice):
        self.dice, self.pick, self.d0 = dice, dice.choice, 22

    def maybe(self, chance, **keys):
        return keys if self.dice.random() < chance else {}

    def between(self, low, high):
        return round(self.dice.uniform(low, high))

    def holes(self, low, high):
        return self.between(low * self.d0, high * self.d0)

    def force(self, key, size, chance=0.9, reversed_in=0.3):
        return self.maybe(
            chance, **{key: self.between(size / 10, size) * (-1 if self.dice.random() < reversed_in else 1)}
        )

    def steel(self, *thicknesses):
        grade = self.maybe(0.06, fy=300, fu=450) or {
            "grade": self.pick(["S235", "S275", "S275", "S355", "S355", "S460"])
        }
        return ({"t": self.pick(thicknesses)} if thicknesses else {}) | grade

    def section(self, sizes):
        return dict(zip(("h", "b", "tw", "tf", "r"), self.pick(sizes), strict=True)) | self.steel()

    def plain_bolt(self, sizes=(16, 20, 20, 24)):
        size = self.pick(sizes)
        self.d0 = size + 2
        return {
            "size": f"M{size}",
            "class": self.pick(["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "8.8", "8.8", "10.9", "10.9"]),
        } | self.maybe(0.08, hole="oversized")

    def any_bolt(self):
        bolt = (
            self.plain_bolt(list(BOLTS))
            | self.maybe(0.3, hole=self.pick(HOLES))
            | self.maybe(0.2, threads_in_shear_plane=False)
        )
        bolt |= (
            self.maybe(0.15, countersink=self.pick([3, 5]))
            | self.maybe(0.15, cut_threads=True)
            | self.maybe(0.5, category=self.pick("BBCCDE"))
        )
        bolt |= {} if "hole" in bolt else self.maybe(0.3, d0=self.d0 + self.pick([0, 0, 1]))
        self.d0 *= 1.6 if bolt.get("hole", "").startswith("long") else 1.1 if "hole" in bolt else 1
        return bolt | (
            (self.maybe(0.5, mu=0.45) or {"friction_class": self.pick("ABCD")})
            if bolt.get("category", "A") in "BC"
            else {}
        )

    def site(self, packing=0.25):
        return self.maybe(0.4, exposure=self.pick(["exposed", "weathering"])) | self.maybe(
            packing, packing=self.between(2, 20)
        )

    def distances(self):
        return {
            "e1": self.holes(1.1, 3.6),
            "e2": self.holes(1.1, 2.6),
            "p1": self.holes(2.1, 5.6),
            "p2": self.holes(2.3, 4.4),
        }

    def axial_load(self, size):
        return [{"N": 0} | self.force("N", size, 0.95) | self.force("N_ser", size * 0.7, 0.7)]

    def bolt(self):
        design = {"bolt": self.any_bolt()} | self.site() | self.maybe(0.85, plate=self.steel(6, 10, 16, 25))
        layout = {key: value for key, value in self.distances().items() if self.dice.random() < 0.6}
        design |= (
            self.maybe(0.3, shear_planes=2)
            | self.maybe(0.3, joint_length=self.holes(10, 80))
            | self.maybe(0.9 * bool(layout), layout=layout)
            | self.maybe(0.2, single_lap=True)
        )
        return design | {
            "loads": [
                {"V": 0}
                | self.force("V", 120, 0.8)
                | self.force("N", 160, 0.7)
                | self.force("V_ser", 80, 0.7)
                | self.force("N_ser", 90, 0.6)
            ]
        }

    def splice(self):
        design = {"bolt": self.any_bolt(), "plate": self.steel(6, 8, 12, 20)} | self.site()
        layout = {"n1": self.pick([1, 1, 2, 3, 6]), "n2": self.pick([1, 2, 2, 3, 4, 5])} | self.distances()
        layout |= self.maybe(0.4 * (layout["n2"] > 1), stagger=round(layout["p1"] * self.dice.uniform(0.2, 0.8)))
        width = 2 * layout["e2"] + (layout["n2"] - 1) * layout["p2"]
        design["plate"] |= self.maybe(0.3, b=width + self.between(20, 200))
        design |= self.maybe(
            0.5, covers={"count": self.pick([1, 2, 2])} | self.steel(6, 8, 16) | self.maybe(0.4, b=width + 10)
        )
        return design | {"layout": layout, "loads": self.axial_load(900)}

    def angle(self):
        design = {"bolt": self.any_bolt()} | self.site()
        member = dict(zip("hbtr", self.pick(ANGLES), strict=True)) | self.steel()
        member |= self.maybe(
            member["h"] != member["b"], connected_leg=self.pick(["long", "short", member["h"], member["b"]])
        )
        layout = {"n1": self.pick([1, 2, 3, 6])} | {
            key: value for key, value in self.distances().items() if key != "p2"
        }
        gusset = self.steel(6, 8, 15) | self.maybe(0.5, e1=self.holes(1.2, 3)) | self.maybe(0.5, e2=self.holes(1.2, 3))
        return (
            design
            | {"layout": layout, "member": member, "loads": self.axial_load(400)}
            | self.maybe(0.6, gusset=gusset)
        )

    def edged(self):
        sides = ("top", "bottom", "left", "right")
        open_sides = self.pick(
            [
                *([side] for side in sides * 2),
                [],
                ["left", "right"],
                ["top", "bottom"],
                ["top", "left"],
                [],
                ["bottom", "right"],
            ]
        )
        edges = {side: "continuous" if side in open_sides else self.holes(1.2, 3.5) for side in sides}
        return self.steel(5, 8, 12, 20) | {"edges": edges}

    def bracket(self):
        design = {"bolt": self.any_bolt(), "plate": self.edged()} | self.site() | self.maybe(0.4, support=self.edged())
        columns, rows = self.pick([(1, 1), (1, 3), (3, 1), (2, 2), (2, 3), (3, 2), (2, 6), (5, 2)])
        layout = {"columns": columns, "rows": rows, "px": self.holes(2.3, 5), "py": self.holes(2.3, 5)}
        if columns * rows in (3, 4, 6) and self.dice.random() < 0.5:
            layout = {
                "bolts": [
                    [c * layout["px"] + self.between(0, 14), r * layout["py"] + self.between(0, 14)]
                    for r in range(rows)
                    for c in range(columns)
                ]
            }
        case = (self.force("Vx", 200, 0.6, 0.5) | self.force("Vy", 300, 0.7, 0.6)) or {"Vy": -50}
        if columns * rows > 1:
            case |= self.force("x", 300, 0.6) | self.force("y", 200, 0.4) | self.force("M", 30, 0.4)
            design |= self.maybe(0.35, method="icr") | self.maybe(0.15, loading="impact")
        case |= {
            f"{key}_ser": round(0.6 * case[key])
            for key in ("Vx", "Vy", "M")
            if key in case and design["bolt"].get("category") == "B" and self.dice.random() < 0.9
        }
        if self.dice.random() < 0.3:
            design["shear_planes"] = 2
            design[self.pick([key for key in ("plate", "support") if key in design])]["count"] = 2
        return design | {"layout": layout, "loads": [case]}

    def pin(self):
        d = self.pick([20, 30, 40])
        plies = {
            key: self.steel(10, 15, 25) | {"end": self.between(d, 2 * d), "side": self.between(d / 2, 2 * d)}
            for key in ("plate", "fork")
        }
        pin = {"d": d} | self.steel() | self.maybe(0.5, d0=d + 2) | self.maybe(0.6, replaceable=True, d0=d + 1.5)
        return plies | {"pin": pin, "gap": self.pick([1, 3]), "loads": self.axial_load(300)} | self.maybe(0.4, lug="B")

    def weld_group(self):
        corners = [
            [self.between(-150, 150) * self.pick([1, 1, 5]), self.between(-200, 200)]
            for _ in range(self.pick([2, 2, 3, 4]))
        ]
        weld = {"a": self.pick([3, 4, 6, 8]), "lines": [a + b for a, b in pairwise(corners)]}
        case = (
            self.force("Vx", 200, 0.6)
            | self.force("Vy", 200, 0.6)
            | self.force("N", 100, 0.4)
            | self.force("M", 20, 0.4)
        )
        case |= (
            self.force("Mx", 10, 0.4)
            | self.force("My", 10, 0.4)
            | self.force("x", 200, 0.4)
            | self.force("y", 200, 0.4)
        )
        if len(corners) == 2 and self.dice.random() < 0.6:
            run, rise = (b - a for a, b in zip(*corners, strict=True))
            case = {"Vx": 30, "N": 20, "Mx": rise / 50, "My": -run / 50}
        weld |= self.maybe(0.4, lap=self.pick([False, True])) | self.maybe(0.4, t_other=self.pick([5, 30]))
        return {"weld": weld, "plate": self.steel(8, 15), "loads": [{"Vy": 0} | case]} | self.maybe(
            0.5, method="directional"
        )

    def t_stub(self):
        bolt, gauge = self.plain_bolt() | self.maybe(0.3, dw=44), self.holes(2.8, 7)
        layout = {"n1": self.pick([1, 2, 3]), "p1": self.holes(2.3, 14), "e1": self.holes(1.2, 8), "gauge": gauge}
        web = self.steel(8, 14) | (self.maybe(0.5, a=self.pick([4, 7])) or {"r": 15})
        options = (
            self.maybe(0.5, method=2)
            | self.maybe(0.4, prying=self.pick(["assumed", "none"]))
            | self.maybe(0.3, grip=self.between(20, 200))
            | self.site(0)
        )
        flange = self.steel(8, 12, 20, 30, 40) | {"b": gauge + self.holes(2.4, 9)}
        return {
            "bolt": bolt,
            "layout": layout,
            "flange": flange,
            "web": web,
            "loads": [{"N": 0} | self.force("N", 600, 0.95, 0.1)],
        } | options

    def simple_joint(self):
        beam = self.section(BEAMS)
        notch = {"length": self.between(30, 260), "depth": self.between(22, 70)} | self.maybe(
            0.4, bottom=self.between(22, 80)
        )
        case = (
            {"V": 0}
            | self.force("V", beam["h"] * 1.3, 0.85, 0.2)
            | self.force("tie", 400, 0.6, 0)
            | self.force("V_other", 200, 0.3)
        )
        design = {
            "bolt": self.plain_bolt() | self.maybe(0.15, countersink=4),
            "beam": beam | self.maybe(0.55, notch=notch) | self.maybe(0.3, restrained=self.pick([False, True])),
            "weld": {"a": self.pick([4, 6])},
            "loads": [case],
        }
        return (
            design
            | self.site(0)
            | self.maybe(0.6, support=self.steel(6, 9, 14) | self.maybe(0.6, depth=self.pick([120, 200, 300])))
        )

    def fin_plate(self):
        design = self.simple_joint()
        layout = (
            {"n1": self.between(2, max(2, design["beam"]["h"] / 110)), "n2": self.pick([1, 2])}
            | self.distances()
            | {"p1": self.holes(2.2, 3.6)}
        )
        design["beam"] |= {"e1": self.holes(1.3, 5), "e2": self.holes(1.2, 3), "gap": self.pick([10, 20])}
        design["beam"] |= self.maybe(0.5, span=self.pick([6000, 15000]))
        return design | {"layout": layout, "plate": self.steel(8, 10, 12, 20)}

    def end_plate(self):
        design = self.simple_joint()
        layout = {
            "n1": self.between(1, design["beam"]["h"] / 90),
            "p1": self.holes(2.2, 6),
            "e1": self.holes(1.2, 3.4),
            "gauge": self.between(60, 160),
        }
        design.get("support", {}).update(
            self.maybe(0.4, e1=self.holes(1.2, 3)) | self.maybe(0.4, e2=self.holes(1.2, 3))
        )
        return design | {
            "layout": layout,
            "plate": self.steel(8, 10, 12, 13, 20)
            | {"b": layout["gauge"] + self.holes(2.4, 5), "top": self.between(15, 90)},
        }

    def moment_end_plate(self):
        bolt, beam, column = (
            self.plain_bolt() | self.maybe(0.15, category="E"),
            self.section(BEAMS),
            self.section(COLUMNS),
        )
        rows = [-self.between(30, 75)] * (self.dice.random() < 0.7) + [round(beam["tf"]) + self.between(28, 75)]
        for _ in range(self.pick([0, 1, 2, 3])):
            rows += [z for z in [rows[-1] + self.holes(2.3, 6)] if z < beam["h"] - 45]
        others = [
            z
            for z in (beam["h"] - self.between(45, 70), beam["h"] - self.between(125, 150), beam["h"] + 35)
            if z > rows[-1] + 45 and self.dice.random() < 0.5
        ]
        gauge = self.between(85, 150)
        above, below = (
            max(0, -rows[0]) + self.holes(1.2, 3.4),
            self.pick([10, 25, 60]) + 65 * (max([0, *others]) > beam["h"]),
        )
        self.dice.shuffle(rows)
        column |= self.maybe(0.35, above=above + self.between(0, 30)) | self.maybe(0.3, stress=self.between(120, 230))
        case = (
            {"M": 0}
            | self.force("M", beam["h"], 0.95, 0.1)
            | self.force("V", 1.6 * beam["h"], 0.8)
            | self.force("N", 150, 0.4)
        )
        case |= self.maybe(0.2, M=self.between(0, 6), N=self.between(20, 90))
        return {
            "bolt": bolt,
            "beam": beam | self.maybe(0.7, span=self.pick([500, 3000, 8000, 20000])),
            "column": column,
            "loads": [case],
            "plate": self.steel(8, 12, 15, 20, 30) | {"b": gauge + self.holes(2.4, 9), "above": above, "below": below},
            "layout": {"gauge": gauge, "rows": rows} | ({"shear_rows": others} if others else {}),
            "welds": {"flange": self.pick([5, 8]), "web": self.pick([3, 5, 8])}
            | self.maybe(0.5, compression=self.pick([4, 9])),
            **self.maybe(0.7, beta=self.pick([0, 0.4, 0.53, 0.8, 1.05, 1.6]))
            | self.maybe(0.4, t_stub_method=2)
            | self.maybe(0.5, frame="braced"),
        }

    def base_plate(self):
        column = self.section(COLUMNS)
        plate = self.steel(10, 20, 30, 40) | {
            "h": round(column["h"]) + self.between(20, 300),
            "b": round(column["b"]) + self.between(10, 300),
        }
        anchors = self.plain_bolt() | {
            "count": self.pick([2, 4]),
            "edge": self.holes(1, 3),
            "spacing": self.holes(1.5, 8),
        }
        concrete = (
            {"fck": self.pick([12, 25, 40])}
            | self.maybe(0.6, concentration=self.pick([1.5, 3]))
            | self.maybe(0.5, grout=30)
        )
        case = {"N": 0} | self.force("N", 3000, 0.95, 0.9) | self.force("V", 300, 0.8) | self.force("M", 50, 0.1)
        return {
            "column": column,
            "plate": plate,
            "concrete": concrete,
            "weld": {"a": self.pick([4, 8])},
            "loads": [case],
        } | self.maybe(0.6, anchors=anchors)

    def tube(self, is_round, width, slenderness, depth=None):
        t = max(3, round(width / slenderness, 1))
        name = f"CHS {width}x{t:g}" if is_round else f"RHS {depth or width}x{width}x{t:g}"
        grade = self.pick(["S275", "S355", "S355", "S355", "S355", "S460N"])
        return {"section": name, "grade": grade, "process": self.pick(["hot", "hot", "cold"])}

    def hollow_joint(self):
        form, is_round = self.pick(["T", "T", "Y", "X", "X", "K", "K", "K", "N", "KT"]), self.dice.random() < 0.4
        width, is_upright = self.pick([160, 200, 300]), form == "T" or (form == "X" and self.dice.random() < 0.4)
        slenderness = self.between(9, 54) if is_round else self.between(12, 33)
        design = {
            "form": form,
            "chord": self.tube(is_round, width, slenderness, round(width * self.pick([0.7, 1, 1, 1.3]))),
        }
        count = {"T": 1, "Y": 1, "X": self.pick([1, 2]), "KT": 3}.get(form, 2)
        round_braces = self.dice.random() < ((0.6 if is_upright else 1) if is_round else 0.2)
        share = self.pick([0.22, 0.3, 0.38, 0.45, 0.5, 0.6, 0.7, 0.78, 0.88, 0.92, 1])
        is_lapped, case = self.dice.random() < 0.35, {}
        for number in range(1, count + 1):
            b = round(width * min(1, share * (self.pick([0.8, 1]) if number != 2 else self.pick([1, 1, 1.1]))))
            angle = 90 if is_upright or (form, number) == ("N", 1) else self.between(29, 60)
            angle = self.pick([90, 90, 80]) if number == 3 else angle
            brace = self.tube(round_braces, b, self.between(12, 36), round(b * self.pick([0.7, 1, 1, 1.1, 1.4])))
            design[f"brace{number}"] = brace | {"angle": angle}
            case |= self.force(f"N{number}", b * 3, 1 if number == 1 else 0.9, 0.25 if number == 2 else 0.7)
            for key in ("Mip", "Mop"):
                case |= self.force(f"{key}{number}", 15, 0.5 if is_round or is_upright else 0.03)
        if form in ("K", "N", "KT"):
            design["gap"] = (
                -self.between(0.3 * b, 1.2 * b) if is_lapped else self.between(8, 20 + (1.1 - share) * width)
            )
            design |= self.maybe(0.5 * is_lapped, hidden_weld=self.pick([True, False]))
            design |= self.maybe(0.5 * (form == "KT"), gap2=self.between(10, 60))
        squash = width**2 / slenderness
        case |= self.force("N0a", 0.7 * squash, 0.8, 0.7) | self.force("N0b", 0.7 * squash, 0.5, 0.7)
        case |= self.force("M0", 15, 0.4) | self.force("M0op", 10, 0.2)
        return design | self.maybe(0.15, through=True) | self.maybe(0.5, weld={"a": 6}) | {"loads": [case]}


def random_design(kind, dice):
    raised = {name: RAISED[name] for name in ("gamma_M0", *OTHER_FACTORS.get(kind, ()))}
    return {"type": kind} | getattr(Designer(dice), kind)() | ({} if kind in NO_YIELDING else {"parameters": raised})
