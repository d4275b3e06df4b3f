"""A shell with the models loaded: python -m apps.${app} [controller/function]"""

if __name__ == "__main__":
    run_command_line()
