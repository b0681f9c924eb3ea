title: The names that people and programs give to sections
note: >
  A name is first put in capitals without spaces, hyphens or underscores, with X for × and *. `spelling` then rewrites
  it, line by line, into the letters of our tables. `aliases` says which sections the result may mean, and the key's
  own tables say which of those it can take. In an alias, # is a number and * is a part that the name leaves out.

input_groups:
  section_name:
    title: Name of the section
    spelling:
      # A word or a standard that tells the process, wherever it stands, becomes CF or HF in front
      '^(?=.*(?:COLD|KALT|10219|HYBOX|\(HY\)))': CF
      '^(?=.*(?:HOT|WARM|10210|CELSIUS|\(CE\)))': HF
      '^([CH]F)\1': '\1'
      '\(?(?:COLD(?:FORMED)?|HOT(?:FINISHED|FORMED|ROLLED)?|(?:KALT|WARM)(?:GEFERTIGT)?|HYBOX|CELSIUS)\)?|\((?:HY|CE)\)': ""
      '\(?(?:BS|DIN)?EN1021[09].*': ""
      # A catalogue's name is dropped, but not from a hollow section whose process it might tell
      '^((?:[CH]F|IP|HE|HD|U|L|PFC).*?)\|.*': '\1'
      '^((?:[CH]F|IP|HE|HD|U|L|PFC).*?)\((?:ARCI?|CSN|BS|EN|DIN|EU|UK)\d*\)': '\1'
      # Punctuation
      '/': X
      '(\.\d*[1-9])0+(?!\d)|\.0+(?!\d)': '\1'
      # Letters after the size go in front of it
      '^(\d.*?)(UK?[BC]|(?:UK)?PFC)X?(\d+)$': '\2\1X\3'
      '^([CH]F)?(\d[\dX.]*?)X?([A-WYZ]+)$': '\1\3\2'
      '^([CRS]HS[\dX.]+)([CH]F)$': '\2\1'
      '^([CRS])HS?([CH])F?(?=\d)': '\2F\1HS'
      '^([QR]?RO[\dX.]+)K$': 'CF\1'
      # I and H sections
      '^HE(\d+)(AA|A|B|C|M)$': 'HE\2\1'
      '^IPE(\d+)([AOV])$': 'IPE\2\1'
      '^IPBL(?=\d)': HEA
      '^IPBV(?=\d)': HEM
      '^IPB(?=\d)': HEB
      X$: ""
      '^UK(B|C|PFC)': 'U\1'
      # Channels
      '^(?:UPFC|CH)(?=\d)': PFC
      '^(?:UNP|U)(?=\d+$)': UPN
      # Angles
      '^((?:UKA|RSA|EA|UA)[\dX.]+)(?:UKA|RSA|EA|UA|L)$': '\1'
      '^(?:UKA|RSA|RSEA|RSUA|EA|UA|EQA|UEA|UNEQA|HFLEQ|HFLUE|LEQ|LUE|LNP|CAE|CAI|∟)(?=\d)': L
      # Hollow sections
      '^VKR': HFRHS
      '^KKR': CFRHS
      '^([CH]F)?(?:CHSØ|ROR|RO|TRON|MSRR|PIPE|TUBOD|PD)(?=\d)': '\1CHS'
      '^([CH]F)?(?:QRO|TCAR)(?=\d)': '\1SHS'
      '^([CH]F)?(?:RRO|TREC|MSH|TUBO)(?=\d)': '\1RHS'
      '^RRW': HFRHS
      '^RRK': CFRHS
    aliases:
      '(UB|UC|PFC)#X#': '\1 \2x\3x*'
      '(UB|UC|PFC)(?:#X#)': '\1 \2x*x\3'
      '(UB|UC|PFC|HD|IPE)#': '\1 \2x*'
      'HE#': 'HE* \1'
      'L#X#X#': 'L \1x\2x\3'
      'L#X#': 'L \1x\1x\2'
      '([CH]F)?CHS#X#': '\1CHS \2x\3'
      '([CH]F)?[RS]HS#X(?:\2X)?#': '\1SHS \2x\2x\3'
      '([CH]F)?RHS#X#X#': '\1RHS \2x\3x\4'
      # Figures alone: first a serial size with its mass, and then sides with a thickness
      '#X#X#': ['UB \1x\2x\3', 'UC \1x\2x\3', 'PFC \1x\2x\3']
      '#X\1X#': ['L \1x\1x\2', 'SHS \1x\1x\2']
      '(?:#X#X#)': ['L \1x\2x\3', 'RHS \1x\2x\3']
      '#X#': ['UB \1x\2x*', 'UC \1x\2x*', 'PFC \1x\2x*']
      '(?:#X#)': ['L \1x\1x\2', 'CHS \1x\2', 'SHS \1x\1x\2']
