def analyze(text):
    raise NotImplementedError
