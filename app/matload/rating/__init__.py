"""A Case goes in and a Result comes out: a support's answer, with the rules and the notes."""
