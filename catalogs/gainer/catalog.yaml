format: 1
maker: GAINER
title: GAINER G20 gear couplings
note: Model-transcribed from the maker's Chinese-language catalogue, and not endorsed by the maker.
