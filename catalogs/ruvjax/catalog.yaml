format: 1
maker: RUVJAX
title: RUVJAX torsional couplings (Chinese edition)
note: Model-transcribed from the maker's catalogue and not endorsed by the maker, who prints no order codes.
