; ModuleID = 'testdata/cli/kernel.c'
source_filename = "testdata/cli/kernel.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

module asm ".section \22.initcall6.init\22, \22a\22"
module asm "first_initcall: .long disk_init - ."
module asm ".previous"

%struct.key = type { ptr }
%struct.ops = type { ptr }
%struct.file = type { ptr }

@cache_alloc.used = internal global i64 0, align 8, !dbg !0
@free_list = internal global ptr null, align 8, !dbg !31
@memory = internal global [4096 x i8] zeroinitializer, align 16, !dbg !25
@keep_disk_init = internal global ptr @disk_init, section ".discard.addressable", align 8, !dbg !18
@key_idle = dso_local global %struct.key { ptr @idle }, align 8, !dbg !20
@pipe = internal global ptr null, align 8, !dbg !44
@pipe_ops = internal global %struct.ops { ptr @pipe_read }, align 8, !dbg !48
@__initcall_start = external global [0 x i32], align 4
@__initcall_end = external global [0 x i32], align 4
@disk = internal global ptr null, align 8, !dbg !33
@_text = external global [0 x i8], align 1
@disk_ops = internal global %struct.ops { ptr @disk_read }, align 8, !dbg !46
@llvm.compiler.used = appending global [1 x ptr] [ptr @keep_disk_init], section "llvm.metadata"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @cache_alloc(i64 noundef %0) #0 !dbg !2 {
  %2 = alloca i64, align 8
  %3 = alloca ptr, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !59, !DIExpression(), !60)
    #dbg_declare(ptr %3, !61, !DIExpression(), !62)
  %4 = load ptr, ptr @free_list, align 8, !dbg !63
  %5 = icmp ne ptr %4, null, !dbg !63
  br i1 %5, label %6, label %8, !dbg !63

6:                                                ; preds = %1
  %7 = load ptr, ptr @free_list, align 8, !dbg !64
  br label %13, !dbg !63

8:                                                ; preds = %1
  %9 = load i64, ptr %2, align 8, !dbg !65
  %10 = load i64, ptr @cache_alloc.used, align 8, !dbg !66
  %11 = add i64 %10, %9, !dbg !66
  store i64 %11, ptr @cache_alloc.used, align 8, !dbg !66
  %12 = getelementptr inbounds i8, ptr @memory, i64 %11, !dbg !67
  br label %13, !dbg !63

13:                                               ; preds = %8, %6
  %14 = phi ptr [ %7, %6 ], [ %12, %8 ], !dbg !63
  store ptr %14, ptr %3, align 8, !dbg !62
  %15 = load ptr, ptr %3, align 8, !dbg !68
  %16 = load ptr, ptr %15, align 8, !dbg !69
  store ptr %16, ptr @free_list, align 8, !dbg !70
  %17 = load ptr, ptr %3, align 8, !dbg !71
  ret ptr %17, !dbg !72
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @cache_free(ptr noundef %0) #0 !dbg !73 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !76, !DIExpression(), !77)
  %3 = load ptr, ptr @free_list, align 8, !dbg !78
  %4 = load ptr, ptr %2, align 8, !dbg !79
  store ptr %3, ptr %4, align 8, !dbg !80
  %5 = load ptr, ptr %2, align 8, !dbg !81
  store ptr %5, ptr @free_list, align 8, !dbg !82
  ret void, !dbg !83
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @disk_init() #0 !dbg !84 {
  %1 = call ptr @cache_alloc(i64 noundef 8), !dbg !85
  store ptr %1, ptr @disk, align 8, !dbg !86
  %2 = load ptr, ptr @disk, align 8, !dbg !87
  %3 = getelementptr inbounds %struct.file, ptr %2, i32 0, i32 0, !dbg !88
  store ptr @disk_ops, ptr %3, align 8, !dbg !89
  ret i32 0, !dbg !90
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @idle() #0 !dbg !91 {
  ret void, !dbg !94
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @start_kernel() #0 !dbg !95 {
  %1 = alloca ptr, align 8
  %2 = call ptr @cache_alloc(i64 noundef 8), !dbg !96
  store ptr %2, ptr @pipe, align 8, !dbg !97
  %3 = load ptr, ptr @pipe, align 8, !dbg !98
  %4 = getelementptr inbounds %struct.file, ptr %3, i32 0, i32 0, !dbg !99
  store ptr @pipe_ops, ptr %4, align 8, !dbg !100
    #dbg_declare(ptr %1, !101, !DIExpression(), !104)
  store ptr @__initcall_start, ptr %1, align 8, !dbg !104
  br label %5, !dbg !105

5:                                                ; preds = %17, %0
  %6 = load ptr, ptr %1, align 8, !dbg !106
  %7 = icmp ult ptr %6, @__initcall_end, !dbg !108
  br i1 %7, label %8, label %20, !dbg !109

8:                                                ; preds = %5
  %9 = load ptr, ptr %1, align 8, !dbg !110
  %10 = ptrtoint ptr %9 to i64, !dbg !111
  %11 = load ptr, ptr %1, align 8, !dbg !112
  %12 = load i32, ptr %11, align 4, !dbg !113
  %13 = sext i32 %12 to i64, !dbg !113
  %14 = add i64 %10, %13, !dbg !114
  %15 = inttoptr i64 %14 to ptr, !dbg !115
  %16 = call i32 %15(), !dbg !116
  br label %17, !dbg !116

17:                                               ; preds = %8
  %18 = load ptr, ptr %1, align 8, !dbg !117
  %19 = getelementptr inbounds i32, ptr %18, i32 1, !dbg !117
  store ptr %19, ptr %1, align 8, !dbg !117
  br label %5, !dbg !118, !llvm.loop !119

20:                                               ; preds = %5
  %21 = load ptr, ptr @disk, align 8, !dbg !122
  %22 = getelementptr inbounds %struct.file, ptr %21, i32 0, i32 0, !dbg !123
  %23 = load ptr, ptr %22, align 8, !dbg !123
  %24 = getelementptr inbounds %struct.ops, ptr %23, i32 0, i32 0, !dbg !124
  %25 = load ptr, ptr %24, align 8, !dbg !124
  %26 = call i32 %25(), !dbg !122
  call void @jump_idle(), !dbg !125
  %27 = load i8, ptr @_text, align 1, !dbg !126
  %28 = icmp ne i8 %27, 0, !dbg !126
  br i1 %28, label %29, label %31, !dbg !128

29:                                               ; preds = %20
  %30 = load ptr, ptr @disk, align 8, !dbg !129
  call void @never_linked(ptr noundef %30), !dbg !130
  br label %31, !dbg !130

31:                                               ; preds = %29, %20
  %32 = load ptr, ptr @pipe, align 8, !dbg !131
  call void asm sideeffect "call ${0:P}", "i,{di},~{memory},~{dirflag},~{fpsr},~{flags}"(ptr @on_irq_stack, ptr %32) #2, !dbg !132, !srcloc !133
  ret void, !dbg !134
}

declare void @jump_idle() #1

declare void @never_linked(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @on_irq_stack(ptr noundef %0) #0 !dbg !135 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !138, !DIExpression(), !139)
  %3 = load ptr, ptr %2, align 8, !dbg !140
  call void @cache_free(ptr noundef %3), !dbg !141
  ret void, !dbg !142
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @unused_export() #0 !dbg !143 {
  ret void, !dbg !144
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @disk_read() #0 !dbg !145 {
  ret i32 1, !dbg !146
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @pipe_read() #0 !dbg !147 {
  ret i32 2, !dbg !148
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind }

!llvm.dbg.cu = !{!9}
!llvm.module.flags = !{!51, !52, !53, !54, !55, !56, !57}
!llvm.ident = !{!58}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 12, type: !7, isLocal: true, isDefinition: true)
!2 = distinct !DISubprogram(name: "cache_alloc", scope: !3, file: !3, line: 11, type: !4, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !50)
!3 = !DIFile(filename: "testdata/cli/kernel.c", directory: ".", checksumkind: CSK_MD5, checksum: "21bdfad8959dc1ceeb387158349700ce")
!4 = !DISubroutineType(types: !5)
!5 = !{!6, !7}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !3, line: 2, baseType: !8)
!8 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!9 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !10, globals: !17, splitDebugInlining: false, nameTableKind: None)
!10 = !{!11, !12, !8}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_typedef, name: "initcall", file: !3, line: 3, baseType: !14)
!14 = !DISubroutineType(types: !15)
!15 = !{!16}
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !{!0, !18, !20, !25, !31, !33, !44, !46, !48}
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "keep_disk_init", scope: !9, file: !3, line: 32, type: !6, isLocal: true, isDefinition: true)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "key_idle", scope: !9, file: !3, line: 40, type: !22, isLocal: false, isDefinition: true)
!22 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "key", file: !3, line: 7, size: 64, elements: !23)
!23 = !{!24}
!24 = !DIDerivedType(tag: DW_TAG_member, name: "function", scope: !22, file: !3, line: 7, baseType: !6, size: 64)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "memory", scope: !9, file: !3, line: 9, type: !27, isLocal: true, isDefinition: true)
!27 = !DICompositeType(tag: DW_TAG_array_type, baseType: !28, size: 32768, elements: !29)
!28 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!29 = !{!30}
!30 = !DISubrange(count: 4096)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "free_list", scope: !9, file: !3, line: 10, type: !6, isLocal: true, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "disk", scope: !9, file: !3, line: 25, type: !35, isLocal: true, isDefinition: true)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!36 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "file", file: !3, line: 6, size: 64, elements: !37)
!37 = !{!38}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "ops", scope: !36, file: !3, line: 6, baseType: !39, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !40, size: 64)
!40 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "ops", file: !3, line: 5, size: 64, elements: !41)
!41 = !{!42}
!42 = !DIDerivedType(tag: DW_TAG_member, name: "read", scope: !40, file: !3, line: 5, baseType: !43, size: 64)
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "pipe", scope: !9, file: !3, line: 25, type: !35, isLocal: true, isDefinition: true)
!46 = !DIGlobalVariableExpression(var: !47, expr: !DIExpression())
!47 = distinct !DIGlobalVariable(name: "disk_ops", scope: !9, file: !3, line: 24, type: !40, isLocal: true, isDefinition: true)
!48 = !DIGlobalVariableExpression(var: !49, expr: !DIExpression())
!49 = distinct !DIGlobalVariable(name: "pipe_ops", scope: !9, file: !3, line: 24, type: !40, isLocal: true, isDefinition: true)
!50 = !{}
!51 = !{i32 7, !"Dwarf Version", i32 5}
!52 = !{i32 2, !"Debug Info Version", i32 3}
!53 = !{i32 1, !"wchar_size", i32 4}
!54 = !{i32 8, !"PIC Level", i32 2}
!55 = !{i32 7, !"PIE Level", i32 2}
!56 = !{i32 7, !"uwtable", i32 2}
!57 = !{i32 7, !"frame-pointer", i32 2}
!58 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!59 = !DILocalVariable(name: "size", arg: 1, scope: !2, file: !3, line: 11, type: !7)
!60 = !DILocation(line: 11, column: 26, scope: !2)
!61 = !DILocalVariable(name: "block", scope: !2, file: !3, line: 13, type: !6)
!62 = !DILocation(line: 13, column: 9, scope: !2)
!63 = !DILocation(line: 13, column: 17, scope: !2)
!64 = !DILocation(line: 13, column: 29, scope: !2)
!65 = !DILocation(line: 13, column: 59, scope: !2)
!66 = !DILocation(line: 13, column: 56, scope: !2)
!67 = !DILocation(line: 13, column: 48, scope: !2)
!68 = !DILocation(line: 14, column: 25, scope: !2)
!69 = !DILocation(line: 14, column: 15, scope: !2)
!70 = !DILocation(line: 14, column: 13, scope: !2)
!71 = !DILocation(line: 15, column: 10, scope: !2)
!72 = !DILocation(line: 15, column: 3, scope: !2)
!73 = distinct !DISubprogram(name: "cache_free", scope: !3, file: !3, line: 17, type: !74, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !50)
!74 = !DISubroutineType(types: !75)
!75 = !{null, !6}
!76 = !DILocalVariable(name: "block", arg: 1, scope: !73, file: !3, line: 17, type: !6)
!77 = !DILocation(line: 17, column: 23, scope: !73)
!78 = !DILocation(line: 18, column: 21, scope: !73)
!79 = !DILocation(line: 18, column: 13, scope: !73)
!80 = !DILocation(line: 18, column: 19, scope: !73)
!81 = !DILocation(line: 19, column: 15, scope: !73)
!82 = !DILocation(line: 19, column: 13, scope: !73)
!83 = !DILocation(line: 20, column: 1, scope: !73)
!84 = distinct !DISubprogram(name: "disk_init", scope: !3, file: !3, line: 27, type: !14, scopeLine: 27, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !9)
!85 = !DILocation(line: 28, column: 10, scope: !84)
!86 = !DILocation(line: 28, column: 8, scope: !84)
!87 = !DILocation(line: 29, column: 3, scope: !84)
!88 = !DILocation(line: 29, column: 9, scope: !84)
!89 = !DILocation(line: 29, column: 13, scope: !84)
!90 = !DILocation(line: 30, column: 3, scope: !84)
!91 = distinct !DISubprogram(name: "idle", scope: !3, file: !3, line: 39, type: !92, scopeLine: 39, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !9)
!92 = !DISubroutineType(types: !93)
!93 = !{null}
!94 = !DILocation(line: 39, column: 25, scope: !91)
!95 = distinct !DISubprogram(name: "start_kernel", scope: !3, file: !3, line: 46, type: !92, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !50)
!96 = !DILocation(line: 47, column: 10, scope: !95)
!97 = !DILocation(line: 47, column: 8, scope: !95)
!98 = !DILocation(line: 48, column: 3, scope: !95)
!99 = !DILocation(line: 48, column: 9, scope: !95)
!100 = !DILocation(line: 48, column: 13, scope: !95)
!101 = !DILocalVariable(name: "entry", scope: !102, file: !3, line: 49, type: !103)
!102 = distinct !DILexicalBlock(scope: !95, file: !3, line: 49, column: 3)
!103 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!104 = !DILocation(line: 49, column: 13, scope: !102)
!105 = !DILocation(line: 49, column: 8, scope: !102)
!106 = !DILocation(line: 49, column: 39, scope: !107)
!107 = distinct !DILexicalBlock(scope: !102, file: !3, line: 49, column: 3)
!108 = !DILocation(line: 49, column: 45, scope: !107)
!109 = !DILocation(line: 49, column: 3, scope: !102)
!110 = !DILocation(line: 50, column: 34, scope: !107)
!111 = !DILocation(line: 50, column: 19, scope: !107)
!112 = !DILocation(line: 50, column: 43, scope: !107)
!113 = !DILocation(line: 50, column: 42, scope: !107)
!114 = !DILocation(line: 50, column: 40, scope: !107)
!115 = !DILocation(line: 50, column: 6, scope: !107)
!116 = !DILocation(line: 50, column: 5, scope: !107)
!117 = !DILocation(line: 49, column: 68, scope: !107)
!118 = !DILocation(line: 49, column: 3, scope: !107)
!119 = distinct !{!119, !109, !120, !121}
!120 = !DILocation(line: 50, column: 51, scope: !102)
!121 = !{!"llvm.loop.mustprogress"}
!122 = !DILocation(line: 51, column: 3, scope: !95)
!123 = !DILocation(line: 51, column: 9, scope: !95)
!124 = !DILocation(line: 51, column: 14, scope: !95)
!125 = !DILocation(line: 52, column: 3, scope: !95)
!126 = !DILocation(line: 53, column: 7, scope: !127)
!127 = distinct !DILexicalBlock(scope: !95, file: !3, line: 53, column: 7)
!128 = !DILocation(line: 53, column: 7, scope: !95)
!129 = !DILocation(line: 54, column: 18, scope: !127)
!130 = !DILocation(line: 54, column: 5, scope: !127)
!131 = !DILocation(line: 55, column: 54, scope: !95)
!132 = !DILocation(line: 55, column: 3, scope: !95)
!133 = !{i64 1613}
!134 = !DILocation(line: 56, column: 1, scope: !95)
!135 = distinct !DISubprogram(name: "on_irq_stack", scope: !3, file: !3, line: 44, type: !136, scopeLine: 44, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !9, retainedNodes: !50)
!136 = !DISubroutineType(types: !137)
!137 = !{null, !35}
!138 = !DILocalVariable(name: "file", arg: 1, scope: !135, file: !3, line: 44, type: !35)
!139 = !DILocation(line: 44, column: 39, scope: !135)
!140 = !DILocation(line: 44, column: 58, scope: !135)
!141 = !DILocation(line: 44, column: 47, scope: !135)
!142 = !DILocation(line: 44, column: 65, scope: !135)
!143 = distinct !DISubprogram(name: "unused_export", scope: !3, file: !3, line: 58, type: !92, scopeLine: 58, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!144 = !DILocation(line: 58, column: 27, scope: !143)
!145 = distinct !DISubprogram(name: "disk_read", scope: !3, file: !3, line: 22, type: !14, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !9)
!146 = !DILocation(line: 22, column: 30, scope: !145)
!147 = distinct !DISubprogram(name: "pipe_read", scope: !3, file: !3, line: 23, type: !14, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !9)
!148 = !DILocation(line: 23, column: 30, scope: !147)
