format: 1
maker: Acme
title: Invented jaw couplings
