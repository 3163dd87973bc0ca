# Always runs, and every pack may use its names.
title: {en: Shared names and code-free quantities, fr: Notations et grandeurs communes}

define:
  situation: forces.situation
  N: forces.N
  V: forces.V
  M: forces.M
  T: forces.T
  Vy: forces.Vy
  My: forces.My
  fck: concrete.fck
  fyk: steel.fyk
