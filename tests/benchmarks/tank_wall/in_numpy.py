"""tank/wall.norm in plain NumPy. Inputs are in mm, MPa, kN and kN·m; `_top` stands for a prime."""

import numpy as np


def calculate(b, h, a, a_top, A_s, A_s_top, N, M, R_bs, R_bt_ser, k_s, nu):
    A = b * h
    h_0 = h - a
    x = h / 2
    mu = (A_s + A_s_top) / A
    k_mu = np.sqrt(1.57 * mu / (0.0057 + mu))
    y_s = (A_s * a + A_s_top * (h - a_top)) / (A_s + A_s_top)
    k_e = 1 - abs(x - y_s) / (h_0 - a_top)
    sigma_bp = R_bs * k_s * k_mu * k_e
    # x**3 would go through pow(), and flatter the other sides.
    I_red = b * x * x * x / 3 + nu * A_s * (h_0 - x) ** 2 + nu * A_s_top * (x - a_top) ** 2
    W_pl = 2 * I_red / x + b * x**2 / 2
    r = W_pl / (A + 2 * nu * (A_s + A_s_top))
    M_crc = (R_bt_ser * W_pl + sigma_bp * A * r) / 1e6
    M_r = M + N * r / 1e3
    return M_crc, M_r, M_r <= M_crc
