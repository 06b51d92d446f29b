format: 1
maker: KTR
title: POLY-NORM, REVOLEX and POLY flexible couplings, Chinese edition
default: true
note: The newer KTR edition. Model-transcribed, and not endorsed by KTR.
