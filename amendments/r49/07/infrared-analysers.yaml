title: FTIR and QCL-IR analysers
