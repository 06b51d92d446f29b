format: 1
maker: Reich
title: TOK highly flexible coupling shafts for test benches
note: Chinese-language edition of June 2015.
