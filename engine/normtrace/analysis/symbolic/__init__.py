"""Questions about one case: closed forms, sensitivities, and the input that meets a goal."""
