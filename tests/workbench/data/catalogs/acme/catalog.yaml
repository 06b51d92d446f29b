format: 1
maker: Acme
title: An invented catalogue
