# scripts/manual gathers the pages in docs_dir, and builds the site
site_name: solitaryBabenko
docs_dir: build/pages
site_dir: build/manual
strict: true
use_directory_urls: false

theme:
  name: readthedocs
  highlightjs: false
extra_css: [docs/site.css]

nav:
  - README.md
  - Starting:
      - docs/installation.md
      - docs/walkthrough.md
      - tutorials/README.md
  - Tasks:
      - docs/waves.md
      - docs/periodic.md
      - docs/changingWaves.md
      - docs/seas.md
      - docs/zones.md
      - docs/numerics.md
      - docs/friction.md
      - docs/measuring.md
      - docs/loads.md
      - docs/coast.md
      - docs/report.md
      - docs/statistics.md
      - docs/python.md
      - docs/otherSolvers.md
      - docs/symptoms.md
  - Reference:
      - docs/keywords.md
      - docs/restarts.md
      - docs/babenkoWave.md
      - docs/library.md
  - How it works:
      - docs/theory.md
      - docs/methods.md
      - docs/timeStep.md
      - CONTRIBUTING.md
  - Evidence:
      - docs/validation.md
      - docs/laboratory.md
      - docs/accuracy.md
      - docs/sturdiness.md
      - docs/trainsAndSeas.md
      - docs/performance.md
