"""The prover behind `check`. Its entry points are `check_module` and `check_folder` in `checking`."""
