"""A shell with the models loaded: python -m apps.kennel [controller/function]"""

from .support.scheduling.shell import run_command_line

if __name__ == "__main__":
    run_command_line()
