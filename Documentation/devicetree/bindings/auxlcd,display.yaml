# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxlcd,display.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties common to auxlcd displays

maintainers:
  - maintainers@users.noreply.auxlcd.example

select: false

properties:
  label:
    pattern: '^[A-Za-z0-9_-]{0,32}$'

  auxlcd,number:
    description:
      The number that the display takes if it is free, where 0 is /dev/lcd and 1
      is /dev/lcd1. With it, a node that replaces another keeps that one's name.
    $ref: /schemas/types.yaml#/definitions/uint32

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  backlight:
    description: Dims the backlight.
    $ref: '#/$defs/pwm-output'

  keys:
    description:
      Buttons, as in the binding gpio-keys. They report through the display's
      own input device, and not to the console.
    type: object
    additionalProperties: true
    properties:
      compatible:
        const: gpio-keys
    required:
      - compatible

  knob:
    description:
      A knob, as in the binding rotary-encoder. It reports as the buttons do.
    type: object
    additionalProperties: true
    properties:
      compatible:
        const: rotary-encoder
    required:
      - compatible
      - rotary-encoder,relative-axis

  auxlcd,backlight-off:
    description: The backlight, if there is one, starts dark.
    type: boolean

  auxlcd,boot-message:
    description: Shown until the first writer comes.
    $ref: /schemas/types.yaml#/definitions/string

  auxlcd,shutdown-message:
    description: Shown at the end, or "keep" for the last screen and its light.
    $ref: /schemas/types.yaml#/definitions/string

  auxlcd,charset:
    description: How bytes are read.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf8, raw, latin1]
    default: utf8

  auxlcd,rom:
    description: The character ROM that codes refer to.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, european, ascii, st7032]
    default: a00

  auxlcd,overflow:
    description: What becomes of text that is longer than a row.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [cut, wrap, marquee]
    default: cut

  auxlcd,marquee-ms:
    description: The time in which a long row slides by one cell.
    minimum: 50
    maximum: 10000
    default: 400

  auxlcd,flash-ms:
    description: The time for which a flash lights the backlight.
    minimum: 1
    maximum: 3600000
    default: 4000

  auxlcd,scroll:
    description: Text after the last row moves the rows up.
    type: boolean

  auxlcd,refresh-sec:
    description: How often the controller's state is rewritten; 0 for never.
    maximum: 3600
    default: 10

  auxlcd,contrast:
    description: Higher is darker. The default is the rated voltage.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 76

$defs:
  pwm-output:
    type: object
    additionalProperties: false
    properties:
      pwms:
        maxItems: 1
      active-low:
        description: The signal is inverted on its way to the module.
        type: boolean
    required:
      - pwms

additionalProperties: true
