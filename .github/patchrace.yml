min_score: 80
rubric:
  # The built-in tasks hold planted bugs and wrong solutions on purpose.
  ignore: [tasks/**, __tests__/fixtures/**]
