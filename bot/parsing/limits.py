"""What to say when a value is read but cannot be true."""

_COEFFICIENT = "must be above 0 and at most 1"
_POSITIVE = "must be above zero, and of a real size"
_NOT_NEGATIVE = "must be zero or more, and of a real size"

# field: (what is asked, its name, its limit, an example)
LIMITS: dict[str, tuple[str, str, str, str]] = {
    "size": ("thread", "The diameter", "must be from 0.5 to 500 mm", "M16"),
    "pitch_mm": ("thread", "The pitch", _POSITIVE, "M16x1.5"),
    "length_mm": ("length", "The length", _POSITIVE, "length 80 mm"),
    "proof_mpa": ("grade", "The proof stress", _POSITIVE, "proof 580 MPa"),
    "yield_mpa": ("grade", "The yield strength", _POSITIVE, "yield 640 MPa"),
    "tensile_mpa": ("grade", "The tensile strength", _POSITIVE, "tensile 800 MPa"),
    "mu_thread": ("friction", "The friction coefficient μ", _COEFFICIENT, "mu 0.12"),
    "mu_bearing": ("friction", "The friction coefficient μ", _COEFFICIENT, "mu 0.12"),
    "nut_factor": ("friction", "The nut factor K", _COEFFICIENT, "K 0.2"),
    "km": ("km", "km", _COEFFICIENT, "km 0.13"),
    "target": ("target", "The target preload", "must be above zero, and at most 200%", "70% proof"),
    "torque_nm": ("torque", "The torque", _POSITIVE, "180 Nm"),
    "running_torque_nm": ("running_torque", "The running torque", _NOT_NEGATIVE, "running torque 5 Nm"),
    "scatter": ("scatter", "Scatter", "must be from 0 to under 100%", "scatter 20%"),
    "clamp_loss": ("clamp_loss", "Clamp loss", "must be from 0 to under 100%", "loss 10%"),
    "bearing_outer_mm": ("bearing", "The bearing's outside diameter", _POSITIVE, "bearing od 30 mm"),
    "bearing_inner_mm": ("bearing", "The bearing's inside diameter", _POSITIVE, "bearing id 17 mm"),
    "bearing_chamfer_mm": ("bearing", "The chamfer", _NOT_NEGATIVE, "chamfer 3 mm"),
    "bolts": ("bolts", "The number of bolts", "must be a whole number from 1 to 10,000", "8 bolts"),
    "tension_n": ("tension", "Tension", _NOT_NEGATIVE, "tension 400 kN total"),
    "tension_per_bolt_n": ("tension", "Tension", _NOT_NEGATIVE, "tension 50 kN per bolt"),
    "pressure_mpa": ("pressure", "Pressure", _NOT_NEGATIVE, "pressure 20 bar"),
    "pressure_diameter_mm": ("pressure_area", "The pressure's diameter", _POSITIVE, "20 bar on 200 mm"),
    "pressure_area_mm2": ("pressure_area", "The pressure's area", _POSITIVE, "20 bar on 300 cm2"),
    "shear_n": ("shear", "Shear", _NOT_NEGATIVE, "shear 50 kN"),
    "shear_per_bolt_n": ("shear", "Shear", _NOT_NEGATIVE, "shear 5 kN per bolt"),
    "stiffness_factor": ("stiffness_factor", "The stiffness factor Φ", "must be from 0 to 1", "phi 0.25"),
    "slip_coefficient": ("slip_coefficient", "The slip coefficient", _COEFFICIENT, "slip 0.3"),
    "interfaces": ("interfaces", "The number of interfaces", "must be a whole number from 1", "2 interfaces"),
    "flange_size": ("flange", "The flange's size", _POSITIVE, '4" 300#'),
    "flange_rating": ("flange", "The flange's rating", _POSITIVE, "PN16"),
    "gasket_outer_mm": ("gasket_outer", "The gasket's outside diameter", _POSITIVE, "gasket od 162 mm"),
    "gasket_inner_mm": ("gasket_inner", "The gasket's inside diameter", _POSITIVE, "gasket id 115 mm"),
    "gasket_stress_mpa": ("gasket_stress", "The gasket stress", _POSITIVE, "gasket stress 40 MPa"),
    "grip_mm": ("grip", "The grip", _POSITIVE, "grip 60 mm"),
    "sloped_faces": ("sloped_faces", "The number of sloped faces", "must be 0, 1 or 2", "1 sloped face"),
    "wrench_mm": ("wrench_length", "The wrench's length", _POSITIVE, "wrench length 450 mm"),
    "adapter_mm": ("adapter_length", "The adapter's length", _POSITIVE, "crowfoot 50 mm"),
    "adapter_degrees": ("adapter_angle", "The angle", "must be at most 360°", "crowfoot angle 90"),
    "ratio": ("ratio", "The multiplier's ratio", "must be from 1 to 10,000", "ratio 4"),
}
