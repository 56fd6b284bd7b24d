# Add to .gitlab-ci.yml. The designs are in designs/.
geargate:
  stage: test
  image: python:3.13 # not the slim image, which has no git
  before_script:
    # Your copy of geargate. Add @TAG or @COMMIT, so that the rules change only when you say.
    - pip install git+https://git.example.com/your-org/geargate.git
  script:
    - geargate check designs --format junit=geargate-junit.xml --format html=geargate-report.html
  artifacts:
    when: always
    expose_as: Gearbox design review
    paths:
      - geargate-report.html
    reports:
      junit: geargate-junit.xml
