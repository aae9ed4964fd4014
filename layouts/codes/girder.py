"""Rules for plate girders: web panels, stiffeners, bracing and bearings."""

from xlgen.calc import Cell, Expr, T, choose, minimum, settled, where
from xlgen_layouts.codes.values import Rules, Value


class GirderRules(Rules):
    subject = T("プレートガーダー", "Plate girders")

    combined_limit = Value(T("合成応力度の上限", "Limit of bending with shear"))
    erection_increase = Value(T("許容応力度の割増し（架設時）", "Increase of allowables: erection"))
    panel_bending = Value(T("腹板パネルの曲げの定数", "Web panel: constant for bending"), "", "stress")
    panel_bending_stiffened = Value(
        T("水平補剛材1段の腹板パネルの曲げの定数", "Stiffened web panel: constant for bending"), "", "stress"
    )
    panel_shear_major = Value(
        T("腹板パネルのせん断の定数（大）", "Web panel: greater constant for shear"), "", "stress"
    )
    panel_shear_minor = Value(T("腹板パネルのせん断の定数（小）", "Web panel: lesser constant for shear"), "", "stress")
    panel_shear_stiffened_long = Value(
        T("水平補剛材1段の長いパネルの定数", "Long stiffened panel: constant for shear"), "", "stress"
    )
    panel_shear_stiffened_short = Value(
        T("水平補剛材1段の短いパネルの定数", "Short stiffened panel: constant for shear"), "", "stress"
    )
    panel_aspect_stiffened = Value(T("補剛材間隔の式が変わる a/h", "a/h at which a stiffened panel's formula changes"))
    stiffener_aspect_max = Value(T("垂直補剛材の間隔の上限 a/h", "Greatest stiffener spacing, a/h"))
    stiffener_rigidity_factor = Value(T("垂直補剛材の必要剛比の係数", "Factor of a stiffener's least rigidity"))
    stiffener_rigidity_divisor = Value(T("腹板の曲げ剛性 h·t³/a の a", "Web's own rigidity h·t³/a: a"))
    bearing_web_factor = Value(
        T("支点上補剛材と働く腹板の幅（板厚の倍数）", "Web acting with a bearing stiffener, in thicknesses")
    )
    bearing_area_max = Value(
        T("支点上補剛材の有効断面積の上限（補剛材の倍数）", "Greatest bearing area, over the stiffener's")
    )
    single_angle_base = Value(T("片脚連結の山形鋼の低減 a + (l/r)/b の a", "Angle joined by one leg a + (l/r)/b: a"))
    single_angle_divisor = Value(T("片脚連結の山形鋼の低減 a + (l/r)/b の b", "Angle joined by one leg a + (l/r)/b: b"))
    uplift_factor = Value(T("負の反力の活荷重の割増し", "Live-load factor for uplift"))

    def panel_bending_constant(self, horizontal: Cell) -> Expr:
        return choose(horizontal, {(0,): self.panel_bending, (1,): self.panel_bending_stiffened})

    def panel_shear_constant(self, horizontal: Cell, aspect: Cell) -> Expr:
        major = self.panel_shear_major
        minor = self.panel_shear_minor
        plain = where(settled(aspect) > 1, major + minor / aspect**2, minor + major / aspect**2)
        long = self.panel_shear_stiffened_long + minor / aspect**2
        short = self.panel_shear_stiffened_short + major / aspect**2
        return choose(
            horizontal, {(0,): plain, (1,): where(settled(aspect) > self.panel_aspect_stiffened, long, short)}
        )

    def single_angle_factor(self, slenderness: Cell) -> Expr:
        return minimum(self.single_angle_base + slenderness / self.single_angle_divisor, 1)
