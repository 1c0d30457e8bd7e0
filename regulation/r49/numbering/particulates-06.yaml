title: Numbers of particle counting and carbon flow, from the 06 series on
# A star marks a number that is unconfirmed in the 05 and 06 series. The 07 series confirms all.
numbering:
  particle_number_partial_flow: {paragraph: 10}
  particle_number_full_flow: {paragraph: 10}
  rounding_particle_number: {paragraph: 10}
