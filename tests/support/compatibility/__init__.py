"""Holds today's code to what each release promised. .ci/try-releases runs it.

`catalogue`, `interface` and `stored` also run under the released code, so they may use only what every release has.
"""
