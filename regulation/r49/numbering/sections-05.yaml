title: Sections of the 05 series, for rules whose paragraph there is not known
# We have not seen these rules in a text of the 05 series. They stand in its appendix on statistics,
# and the star marks that as unconfirmed. Where that series prints its rules on particle number is
# not known, so those have no paragraph.
numbering:
  sample_mean: {paragraph: A.4*}
  sample_deviation: {paragraph: A.4*}
  equivalence_f: {paragraph: A.4*}
  equivalence_t: {paragraph: A.4*}
  equivalence_f_freedom: {paragraph: A.4*}
  equivalence_t_freedom: {paragraph: A.4*}
  equivalence_table: {paragraph: A.4*}
  equivalence_f_critical: {paragraph: A.4*}
  equivalence_t_critical: {paragraph: A.4*}
  equivalence: {paragraph: A.4*}
