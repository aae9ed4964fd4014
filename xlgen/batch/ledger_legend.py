"""What every ledger says of its columns."""

from xlgen.text import T

LEGEND = [
    T(
        "basis は結果の根拠である。given は台帳の断面、redesigned は復元設計で推定した断面、defaults "
        "はブックの既定値により、unrated は評価していない。行はこの順に並ぶ。読めなかった行は最後にあり、判定は "
        "ERROR である。",
        "basis tells what a result rests on: the register's sections (given), inferred ones (redesigned), or the "
        "book's own (defaults). Rows come in that order, and then the unrated. Those that could not be read come "
        "last, as ERROR.",
    ),
    T(
        "given と defaults の行は max_ratio の大きい順、redesigned の行は最後の --with での main_load_factor "
        "の小さい順である。",
        "Among given and defaults rows, the greatest max_ratio comes first. Among redesigned rows, the least "
        "main_load_factor under the last --with does.",
    ),
    T(
        "redesigned の断面は、当時の示方書を満たし劣化していないとしたときの最小限の推定である。"
        "その示方書に合格するのは当然なので、その結果は薄い字で示す。安全の確認にはならない。調査の順序を決めるためだけに使うこと。",
        "A redesigned section is an estimate of the least that was built, if the bridge met its code and has not "
        "decayed. It passes that code by construction, so that result is faint. Use these rows only to choose what "
        "to survey.",
    ),
    T(
        "灰色の行 (defaults) の断面はその橋のものではないので、結果は目安にすぎない。",
        "The sections of a grey row (defaults) are not the bridge's own, so its result is only a hint.",
    ),
    T(
        "max_ratio は計算値 ÷ 許容値の最大、frequency は一次固有振動数 (Hz) である。main_load_factor と "
        "deck_load_factor は、主構造と床版がそれぞれ設計活荷重の何倍に耐えるかを示す。",
        "max_ratio is the greatest demand over its limit, and frequency the first natural frequency in Hz. "
        "main_load_factor and deck_load_factor are the multiples of the live load that the main structure and the deck "
        "slab can carry.",
    ),
    T(
        "used_ で始まる列は計算に使った支間 (m)、径間数、車道の幅員 (m)、架設年、示方書と健全度である。ignored_skew "
        "は、直橋として計算した斜橋の斜角である。仮定は各行の notes にある。",
        "The columns used_... give the span (m), the number of spans, the roadway (m), the year, the edition and the "
        "inspection grade. ignored_skew is the angle of a skew bridge that was rated as square. Each row's notes give "
        "its assumptions.",
    ),
    T(
        "inputs 個の入力のうち defaults 個は台帳になく、仮定または推定した値である。",
        "Of a bridge's inputs, defaults counts those that the register lacks. They are assumed or inferred.",
    ),
    T("示方書の値は原本と照合していない。", "The code values have not been compared with the printed codes."),
]
